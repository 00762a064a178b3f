// The worker as a file, for pages whose Content Security Policy forbids `blob:` workers.
import { link, replay, serve, work } from './serve.ts';

serve(work, link, replay);
