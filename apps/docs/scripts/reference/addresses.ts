import { type DeclarationReflection, type Reflection, ReflectionKind } from 'typedoc';
import type ts from 'typescript';
import type { Api } from './read-api.ts';

const slug = (text: string): string =>
  text
    .toLowerCase()
    .match(/[a-z\d]+/g)
    ?.join('-') ?? '';

/** Where each export and each member is described. */
export class Addresses {
  private readonly anchors = new Map<Reflection, string>();
  private readonly bySymbol = new Map<ts.Symbol | undefined, DeclarationReflection>();

  constructor({ modules, symbols }: Api) {
    for (const module of modules) {
      // Anchors are lower-case, so `histogram` comes first and keeps its own; `Histogram` counts on.
      const exports = (module.children ?? []).toSorted((a, b) =>
        a.name.localeCompare(b.name, 'en'),
      );
      const owners = new Map<string, string>();
      const claim = (reflection: Reflection, title: string): void => {
        let anchor = slug(title);
        for (let n = 2; (owners.get(anchor) ?? title) !== title; n++)
          anchor = `${slug(title)}-${n}`;
        owners.set(anchor, title);
        this.anchors.set(reflection, anchor);
      };
      for (const item of exports) {
        claim(item, item.name);
        if (!item.isReference()) this.bySymbol.set(symbols.get(item), item);
      }
      for (const item of exports) {
        for (const member of item.children ?? []) {
          claim(member, `${item.name}${member.flags.isStatic ? '.' : '#'}${member.name}`);
        }
      }
    }
  }

  /** The export that declares a symbol, if it is one. */
  exportOf(symbol: ts.Symbol | undefined): DeclarationReflection | undefined {
    return symbol && this.bySymbol.get(symbol);
  }

  anchorOf(reflection: Reflection): string | undefined {
    return this.anchors.get(reflection);
  }

  /** A Markdown link to a reflection, or to the nearest one around it that has a heading. */
  link(label: string, target: Reflection): string {
    let module = target;
    while (module.parent && !module.kindOf(ReflectionKind.Module)) module = module.parent;
    let headed = target;
    while (headed.parent && !this.hasHeading(headed)) headed = headed.parent;
    return `[${label}](/reference/${module.name}.md#${this.anchors.get(headed) ?? ''})`;
  }

  private hasHeading(reflection: Reflection): boolean {
    const isExport = reflection.parent?.kindOf(ReflectionKind.Module) ?? false;
    return this.anchors.has(reflection) && (isExport || reflection.kindOf(ReflectionKind.Method));
  }
}
