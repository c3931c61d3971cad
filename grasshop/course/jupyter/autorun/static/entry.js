// A JupyterLab extension that runs a lesson's opening cells when it is opened, and no other cell.
// It also brings deck.css, so that slides look right before any cell has run.
// It imports nothing, so it needs no bundler: this file is the container that JupyterLab loads.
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
      // The map is drawn again whenever the learner comes back to it.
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
  window._JUPYTERLAB ??= {};
  window._JUPYTERLAB["grasshop-opening"] = {
    init() {},
    get: async () => () => ({ __esModule: true, default: plugin }),
  };
})();
