from playwright.sync_api import expect

from jupyter_lab import Tab


def test_feedback_shows_in_a_notebook_and_a_loop_leaves_the_kernel_usable(browser, server):
    cells = [
        "import numpy as np; from grasshop import check",
        "def unrank(seq, rank):\n    while True: rank += 1\ncheck('w5')",
        "def coin_flip(P, rng): return np.argwhere(rng.random(P.shape) < P.T)\ncheck('w1', seed=1)",
    ]
    tab = Tab(browser, server, server.write("checking.ipynb", *cells))
    tab.run_all()
    looping, transposed = tab.page.locator(".gv").nth(0), tab.page.locator(".gv").nth(1)
    expect(looping).to_contain_text("line 2 of your cell: while True: rank += 1")
    expect(transposed).to_contain_text("This is the transpose")
    expect(transposed.locator(".gv-grid").first).to_have_css("display", "grid")
    tab.page.close()
    server.stop_kernels()
