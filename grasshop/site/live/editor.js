// The code editor, which is CodeMirror.
const PACKAGES = [
  "codemirror-state",
  "codemirror-view",
  "codemirror-commands",
  "codemirror-language",
  "codemirror-lang-python",
  "lezer-highlight",
];

// Loads CodeMirror from `folder`. Returns a function that makes one editor.
export async function loadEditor(folder) {
  const modules = await Promise.all(PACKAGES.map((name) => import(`${folder}${name}.js`)));
  const cm = Object.assign({}, ...modules);
  const fromOutside = cm.Annotation.define();

  return ({ text, label, onChange, onRun, onFocus }) => {
    const run = () => {
      onRun();
      return true;
    };
    const view = new cm.EditorView({
      doc: text,
      extensions: [
        cm.lineNumbers(),
        cm.history(),
        cm.python(),
        cm.indentUnit.of("    "),
        cm.indentOnInput(),
        cm.bracketMatching(),
        cm.syntaxHighlighting(cm.classHighlighter),
        cm.keymap.of([
          { key: "Shift-Enter", run },
          { key: "Mod-Enter", run },
          cm.indentWithTab, // after Escape, Tab leaves the editor instead
          ...cm.defaultKeymap,
          ...cm.historyKeymap,
        ]),
        cm.EditorView.lineWrapping,
        cm.EditorView.contentAttributes.of({ "aria-label": label, "aria-describedby": "keys" }),
        cm.EditorView.domEventHandlers({ focus: () => onFocus() }),
        cm.EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          const isTyped = !transactions.some((one) => one.annotation(fromOutside));
          if (docChanged && isTyped) onChange(state.doc.toString());
        }),
      ],
    });
    return {
      node: view.dom,
      indent: (more) => (more ? cm.indentMore : cm.indentLess)(view),
      show(insert) {
        if (insert === view.state.doc.toString()) return;
        const changes = { from: 0, to: view.state.doc.length, insert };
        view.dispatch({ changes, annotations: fromOutside.of(true) });
      },
    };
  };
}
