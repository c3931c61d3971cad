// A JupyterLab extension that runs a lesson's opening cell and its questions when it is opened. It
// runs no other cells: grasshop/course/autorun.py supplies the list of those that it may run.
// It also loads our styles, and draws again a saved widget that JupyterLab gave up on too early.
// It imports nothing, so it needs no bundler. JupyterLab loads this file just as it is.
(() => {
  for (const name of ["deck.css", "lessons.css"]) {
    const href = new URL(name, document.currentScript.src);
    document.head.append(
      Object.assign(document.createElement("link"), { rel: "stylesheet", href }),
    );
  }
  const page = JSON.parse(document.getElementById("jupyter-config-data").textContent);
  const ours = page.grasshopOpeningCells ?? {};
  const [started, watched, retried] = [new WeakSet(), new WeakSet(), new WeakSet()];

  async function runOpening(panel) {
    if (!panel?.sessionContext || !Object.hasOwn(ours, panel.context?.path)) return;
    const returning = started.has(panel);
    started.add(panel);
    await panel.context.ready;
    const cells = (panel.content.widgets ?? []).filter((cell) => {
      const source = cell.model.sharedModel.getSource();
      if (cell.model.type !== "code" || !ours[panel.context.path]?.includes(source)) return false;
      // When the learner returns to a tab, run only the course map again, to show new progress.
      return !returning || source.includes("course_map()");
    });
    if (!returning) cells[0]?.addClass("grasshop-starting");
    await Promise.all([panel.revealed, panel.sessionContext.ready]);
    // An older JupyterLab draws only the cells near the screen, which leaves some slides blank.
    const config = panel.content.notebookConfig;
    if (config.windowingMode === "full")
      panel.content.notebookConfig = { ...config, windowingMode: "none" };
    const run = (cell) => {
      const source = cell.model.sharedModel.getSource(); // it may have been edited by now
      if (!ours[panel.context.path]?.includes(source)) return;
      return cell.constructor.execute(cell, panel.sessionContext).catch(console.warn);
    };
    if (panel.sessionContext.session?.kernel) await Promise.all(cells.map(run));
    cells[0]?.removeClass("grasshop-starting");
  }

  // JupyterLab's widget manager looks for a saved widget every 100 ms, for two seconds. It does not
  // look again after its last pause. On a busy machine that pause is long, and if the widgets are
  // restored during it, the manager says "model not found" for good. So we try once more.
  async function redraw(panel, renderer, output) {
    renderer.removeClass("jupyter-widgets");
    renderer.node.textContent = "Loading the widget…";
    const manager = await renderer._manager.promise;
    await manager.restoreWidgets(panel.model, { loadKernel: false, loadNotebook: true });
    if (renderer.isDisposed) return;
    if (manager.has_model(output.data[renderer.mimeType].model_id)) renderer.renderModel(output);
    else renderer.node.textContent = "Run this cell again to see its widget.";
  }

  // A renderer gives itself the class "jupyter-widgets" when it shows an error. Each gets one retry.
  function mendWidgets(panel) {
    for (const { outputArea } of panel.content.widgets ?? []) {
      for (const [place, row] of [...(outputArea?.widgets ?? [])].entries()) {
        const [renderer, output] = [row.widgets?.at(-1), outputArea.model.get(place)];
        const hasFailed = renderer?._manager && renderer.hasClass("jupyter-widgets");
        if (!hasFailed || !output?.metadata.grasshop || retried.has(renderer)) continue;
        retried.add(renderer);
        redraw(panel, renderer, output).catch(console.warn);
      }
    }
  }

  function watch(panel) {
    if (!panel?.sessionContext || !panel.content || watched.has(panel)) return;
    watched.add(panel);
    const isError = ({ target }) => target.matches(".jp-OutputArea-output.jupyter-widgets");
    const observer = new MutationObserver((changes) => changes.some(isError) && mendWidgets(panel));
    observer.observe(panel.node, { subtree: true, attributeFilter: ["class"] });
    mendWidgets(panel);
  }

  const plugin = {
    id: "grasshop-opening:plugin",
    autoStart: true,
    activate(app) {
      app.shell.currentChanged?.connect((_, { newValue }) => {
        watch(newValue);
        runOpening(newValue);
      });
    },
  };
  // JupyterLab expects a webpack module federation container here. This is the smallest one.
  window._JUPYTERLAB ??= {};
  window._JUPYTERLAB["grasshop-opening"] = {
    init() {},
    get: async () => () => ({ __esModule: true, default: plugin }),
  };
})();
