// A JupyterLab extension that runs the cells tagged "opening" when a lesson is opened. It runs no
// other cells: grasshop/course/autorun.py supplies the list of those that it may run.
// It also loads deck.css, so that slides look right before any cell has run.
// It imports nothing, so it needs no bundler. JupyterLab loads this file just as it is.
(() => {
  const href = new URL("deck.css", document.currentScript.src);
  document.head.append(Object.assign(document.createElement("link"), { rel: "stylesheet", href }));
  const page = JSON.parse(document.getElementById("jupyter-config-data").textContent);
  const ours = page.grasshopOpeningCells ?? {};
  const started = new WeakSet();

  async function runOpening(panel) {
    if (!panel?.sessionContext || !Object.hasOwn(ours, panel.context?.path)) return;
    const returning = started.has(panel);
    started.add(panel);
    await Promise.all([panel.revealed, panel.context.ready, panel.sessionContext.ready]);
    // An older JupyterLab draws only the cells near the screen, which leaves some slides blank.
    const config = panel.content.notebookConfig;
    if (config.windowingMode === "full")
      panel.content.notebookConfig = { ...config, windowingMode: "none" };
    if (!panel.sessionContext.session?.kernel) return;
    for (const cell of panel.content.widgets ?? []) {
      const source = cell.model.sharedModel.getSource();
      if (cell.model.type !== "code" || !ours[panel.context.path]?.includes(source)) continue;
      // When the learner returns to a tab, run only the course map again, to show new progress.
      if (returning && !source.includes("course_map()")) continue;
      cell.constructor.execute(cell, panel.sessionContext).catch(console.warn);
    }
  }

  const plugin = {
    id: "grasshop-opening:plugin",
    autoStart: true,
    activate(app) {
      app.shell.currentChanged?.connect((_, { newValue }) => runOpening(newValue));
    },
  };
  // JupyterLab expects a webpack module federation container here. This is the smallest one.
  window._JUPYTERLAB ??= {};
  window._JUPYTERLAB["grasshop-opening"] = {
    init() {},
    get: async () => () => ({ __esModule: true, default: plugin }),
  };
})();
