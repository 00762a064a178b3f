import { type Comment, type CommentDisplayPart, Reflection, ReflectionKind } from 'typedoc';
import type { Addresses } from './addresses.ts';

/** Keeps Markdown and Vue from reading markup into prose. Code spans need no such care. */
export const escapeProse = (text: string): string =>
  text.replace(/`[^`]*`|[<[{*]/g, (found) => (found[0] === '`' ? found : `\\${found}`));

function partsText(parts: readonly CommentDisplayPart[], addresses: Addresses): string {
  const show = (part: CommentDisplayPart): string => {
    if (part.kind === 'code') return part.text;
    if (part.kind !== 'inline-tag') return escapeProse(part.text);
    const { text, target } = part;
    if (!(target instanceof Reflection)) return `\`${text}\``;
    // In the source, an export may be named through the namespace that it was imported as.
    const label = target.parent?.kindOf(ReflectionKind.Module) ? target.name : text;
    return addresses.link(`\`${label}\``, target);
  };
  return parts.map(show).join('');
}

/** The paragraphs of a comment, in Markdown: its prose, and apart from that its examples. */
export function commentText(
  comment: Comment,
  addresses: Addresses,
): { prose: string[]; examples: string[] } {
  const text = (parts: readonly CommentDisplayPart[]): string => partsText(parts, addresses);
  const throws = comment.getTags('@throws').map(({ typeAnnotation = '', content }) => {
    const errors = typeAnnotation.match(/\w+/g)?.map((name) => `\`${name}\``) ?? [];
    return `Throws ${errors.join(' or ')} ${text(content)}`;
  });
  return {
    prose: [text(comment.summary), throws.join(' ')].filter(Boolean),
    examples: comment.getTags('@example').map(({ content }) => text(content)),
  };
}
