import { javascript } from '@codemirror/lang-javascript';
import { syntaxHighlighting } from '@codemirror/language';
import { Prec } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { basicSetup } from 'codemirror';

export interface Editor {
  /** Replaces the text, as one step that can be undone. */
  setText(text: string): void;
  selectLine(line: number): void;
  destroy(): void;
}

interface Handlers {
  onChange(text: string): void;
  onRun(): void;
}

/** Puts a TypeScript editor in `parent`. Its colours come from the classes in `editor.css`. */
export function createEditor(parent: Element, doc: string, { onChange, onRun }: Handlers): Editor {
  function run(): boolean {
    onRun();
    return true;
  }

  const extensions = [
    basicSetup,
    EditorView.lineWrapping,
    javascript({ typescript: true }),
    syntaxHighlighting(classHighlighter),
    Prec.highest(keymap.of([{ key: 'Mod-Enter', run }])),
    EditorView.contentAttributes.of({ 'aria-label': 'Code' }),
    EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) onChange(state.doc.toString());
    }),
  ];
  const view = new EditorView({ parent, doc, extensions });

  return {
    setText(text: string): void {
      const { doc } = view.state;
      if (text !== doc.toString())
        view.dispatch({ changes: { from: 0, to: doc.length, insert: text } });
    },
    selectLine(line: number): void {
      const { from, to } = view.state.doc.line(Math.min(line, view.state.doc.lines));
      view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
      view.focus();
    },
    destroy: () => view.destroy(),
  };
}
