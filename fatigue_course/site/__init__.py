"""The course as a static web site, built from the notebooks. docs/site.md is its manual."""
