"""Build the course as a static web site with Sphinx. The site makes no request to other hosts."""
