import { type DeclarationReflection, ReflectionKind } from 'typedoc';
import ts from 'typescript';
import { Addresses } from './addresses.ts';
import { callForms, optionsOf } from './call-forms.ts';
import { commentText, escapeProse } from './comment-text.ts';
import { declarationText, signatureText } from './declaration-text.ts';
import type { Api } from './read-api.ts';

const GROUPS = ['Functions', 'Classes', 'Constants', 'Types', 'Aliases'] as const;

const code = (text: string): string => `\`${text}\``;
const fence = (text: string): string => `\`\`\`ts\n${text}\n\`\`\``;
const oneLine = (text: string): string => text.replace(/\s+/g, ' ');
const unique = (texts: string[]): string[] => [...new Set(texts)];

/**
 * Writes a module's page. Exports are grouped by how they are used, not by how they are declared:
 * a ufunc is a constant but reads as a function, and a constructor with the interface of its name
 * reads as a class.
 */
export class PageWriter {
  private readonly addresses: Addresses;

  constructor(private readonly api: Api) {
    this.addresses = new Addresses(api);
  }

  page(module: DeclarationReflection): string {
    const all = (module.children ?? []).toSorted((a, b) => a.name.localeCompare(b.name, 'en'));
    const items = all.filter((item) => !this.isTypeOfValue(item, all));
    const guide = `[guide](/guide/${module.name.split('/')[0]}.md)`;
    const blocks = [
      '---\npageClass: reference\noutline: [2, 3]\n---',
      `# @ndkit/${module.name}`,
      `Every export. The ${guide} has an overview and the limits.`,
    ];
    for (const group of GROUPS) {
      const members = items.filter((item) => this.groupOf(item) === group);
      if (members.length > 0) blocks.push(`## ${group} {#all-${group.toLowerCase()}}`);
      for (const item of members) {
        const namesakes = all.filter(({ name }) => name === item.name);
        blocks.push(...(item.isReference() ? this.reexport(item) : this.export(item, namesakes)));
      }
    }
    return `${blocks.join('\n\n')}\n`;
  }

  private isTypeOfValue(item: DeclarationReflection, all: DeclarationReflection[]): boolean {
    const isValue = (other: DeclarationReflection): boolean =>
      !other.kindOf(ReflectionKind.SomeType);
    return !isValue(item) && all.some((other) => other.name === item.name && isValue(other));
  }

  private symbolOf(item: DeclarationReflection): ts.Symbol {
    const symbol = this.api.symbols.get(item);
    if (!symbol) throw new Error(`${item.getFullName()} has no symbol`);
    return symbol;
  }

  private signaturesOf(item: DeclarationReflection, kind: ts.SignatureKind): ts.Signature[] {
    if (item.kindOf(ReflectionKind.SomeType)) return [];
    const { checker } = this.api;
    const type = checker.getTypeOfSymbol(this.symbolOf(item));
    return checker.getSignaturesOfType(type, kind).filter(({ declaration }) => {
      if (!declaration) return true;
      if (declaration.getSourceFile().isDeclarationFile) return false;
      const isHidden =
        ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier;
      return (
        !isHidden && !ts.getJSDocTags(declaration).some((tag) => tag.tagName.text === 'internal')
      );
    });
  }

  private groupOf(item: DeclarationReflection): (typeof GROUPS)[number] {
    if (item.isReference()) return 'Aliases';
    if (item.kindOf(ReflectionKind.SomeType)) return 'Types';
    const isConstructor = this.signaturesOf(item, ts.SignatureKind.Construct).length > 0;
    if (isConstructor || item.kindOf(ReflectionKind.Class)) return 'Classes';
    return this.signaturesOf(item, ts.SignatureKind.Call).length > 0 ? 'Functions' : 'Constants';
  }

  private heading(level: string, title: string, item: DeclarationReflection): string {
    const escaped = title.replace(/[_[\]]/g, '\\$&');
    return `${level} ${escaped} {#${this.addresses.anchorOf(item)}}`;
  }

  private reexport(item: DeclarationReflection): string[] {
    const target = item.isReference() ? item.getTargetReflectionDeep() : item;
    const link = this.addresses.link(code(target.name), target);
    const from = target.parent === item.parent ? '' : ` of \`@ndkit/${target.parent?.name}\``;
    return [this.heading('###', item.name, item), `The same as ${link}${from}.`];
  }

  private export(item: DeclarationReflection, namesakes: DeclarationReflection[]): string[] {
    const heading = this.heading('###', item.name, item);
    const group = this.groupOf(item);
    if (group === 'Functions') return [heading, ...this.callable(item, item.name)];
    const members = namesakes.flatMap(({ children = [] }) => children);
    const declaration = fence(declarationText(this.symbolOf(item), this.api.checker));
    if (group !== 'Classes') {
      const { prose, examples } = this.commentsOf([item]);
      return [heading, declaration, ...prose, ...examples, ...this.members(item, members)];
    }
    const constructors = members.filter((member) => member.kindOf(ReflectionKind.Constructor));
    const { isAbstract } = item.flags;
    const base = this.baseOf(item);
    const signatures = isAbstract ? [] : this.signaturesOf(item, ts.SignatureKind.Construct);
    return [
      heading,
      ...this.describe(`new ${item.name}`, signatures, [item, ...constructors]),
      ...(base ? [`It extends ${this.addresses.link(code(base.name), base)}.`] : []),
      ...this.members(item, members),
    ];
  }

  private callable(item: DeclarationReflection, name: string): string[] {
    return this.describe(name, this.signaturesOf(item, ts.SignatureKind.Call), [item]);
  }

  private describe(
    name: string,
    signatures: ts.Signature[],
    items: DeclarationReflection[],
  ): string[] {
    const { prose, examples } = this.commentsOf(items);
    if (signatures.length === 0) return [...prose, ...examples];
    const forms = callForms(name, signatures, this.api.checker).map(code).join('<br>');
    const written = signatures.map((signature) => signatureText(name, signature)).join('\n');
    return [
      `<details class="signature"><summary>\n\n${forms}\n\n</summary>\n\n${fence(written)}\n\n</details>`,
      ...prose,
      ...this.options(signatures),
      ...examples,
    ];
  }

  private commentsOf(items: DeclarationReflection[]): { prose: string[]; examples: string[] } {
    const texts = items
      .flatMap((item) => [item, ...item.getAllSignatures()])
      .flatMap(({ comment }) => (comment ? commentText(comment, this.addresses) : []));
    return {
      prose: unique(texts.flatMap(({ prose }) => prose)),
      examples: unique(texts.flatMap(({ examples }) => examples)),
    };
  }

  /** The export that declares a member, if it has a place of its own in the reference. */
  private ownerOf(member: ts.Symbol): DeclarationReflection | undefined {
    const name = ts.getNameOfDeclaration(member.declarations?.[0]?.parent as ts.Declaration);
    return this.addresses.exportOf(name && this.api.checker.getSymbolAtLocation(name));
  }

  /** Names the options. One is explained here unless it links to the interface that does so. */
  private options(signatures: ts.Signature[]): string[] {
    const { checker } = this.api;
    const names: string[] = [];
    const notes: string[] = [];
    for (const option of optionsOf(signatures, checker)) {
      const owner = this.ownerOf(option);
      names.push(owner ? this.addresses.link(code(option.name), owner) : code(option.name));
      const note = ts
        .displayPartsToString(option.getDocumentationComment(checker))
        .replace(/\{@link (.*?)\}/g, '`$1`');
      if (!owner && note) notes.push(`- ${code(option.name)}: ${escapeProse(oneLine(note))}`);
    }
    return names.length > 0 ? [[`Options: ${names.join(', ')}.`, ...notes].join('\n')] : [];
  }

  /** The nearest base class that is exported, and so lists what a class inherits from it. */
  private baseOf(item: DeclarationReflection): DeclarationReflection | undefined {
    const { checker } = this.api;
    let type = checker.getDeclaredTypeOfSymbol(this.symbolOf(item));
    while (type.isClass()) {
      const symbol = checker.getBaseTypes(type)[0]?.symbol;
      const base = this.addresses.exportOf(symbol);
      if (base || !symbol) return base;
      type = checker.getDeclaredTypeOfSymbol(symbol);
    }
  }

  private isInherited(member: DeclarationReflection, base?: DeclarationReflection): boolean {
    const namesake = base?.children?.find(({ name }) => name === member.name);
    const places = [member, namesake].map((one) => one && this.symbolOf(one).valueDeclaration);
    return namesake !== undefined && places[0] === places[1];
  }

  private members(item: DeclarationReflection, all: DeclarationReflection[]): string[] {
    const rows: string[] = [];
    const methods: string[] = [];
    const base = this.baseOf(item);
    for (const member of all) {
      if (member.kindOf(ReflectionKind.Constructor) || this.isInherited(member, base)) continue;
      const isMethod =
        member.kindOf(ReflectionKind.Method) ||
        (this.groupOf(item) === 'Classes' && this.groupOf(member) === 'Functions');
      const key = member.name.replace(/^\[/, '[Symbol.');
      const name = member.flags.isStatic ? `${item.name}.${key}` : key;
      if (isMethod) {
        const title = `${item.name}.${key}`.replace('.[', '[');
        methods.push(this.heading('####', title, member), ...this.callable(member, name));
      } else {
        const declared = oneLine(declarationText(this.symbolOf(member), this.api.checker));
        const prose = oneLine(this.commentsOf([member]).prose.join(' '));
        rows.push(`- ${code(member.flags.isStatic ? `static ${declared}` : declared)} ${prose}`);
      }
    }
    return rows.length > 0
      ? [`<div class="properties">\n\n${rows.join('\n')}\n\n</div>`, ...methods]
      : methods;
  }
}
