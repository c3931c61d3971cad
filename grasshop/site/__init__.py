"""The course as a static site, built by Sphinx. Its widgets need no kernel and no network."""
