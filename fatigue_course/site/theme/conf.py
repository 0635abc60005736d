"""Sphinx's settings. This folder is copied, and the pages are written into the copy."""

project = html_title = "Metal fatigue"
language = "en"
extensions = ["myst_nb", "sphinx.ext.githubpages"]
exclude_patterns = ["extra"]
smartquotes = False  # answers are shown in straight quotes

myst_enable_extensions = ["dollarmath"]
myst_heading_anchors = 3
nb_execution_mode = "off"
nb_render_markdown_format = "myst"  # or a table in an output shows as pipes
nb_code_prompt_show = "Show the code that draws this"
nb_code_prompt_hide = "Hide the code that draws this"

mathjax_path = "mathjax.js"
mathjax3_config = {"options": {"enableMenu": False}}  # the menu loads parts from other hosts

html_theme = "sphinx_book_theme"
html_theme_options = {
    "article_header_end": ["buttons.html"],
    "footer_content_items": [],
    "home_page_in_toc": True,
    "max_navbar_depth": 1,
    "back_to_top_button": False,  # it needs the header that layout.html empties
    "toc_title": "On this page",
    "search_bar_text": "Search the course",
    "pygments_light_style": "a11y-high-contrast-light",
}
html_context = {"default_mode": "light"}  # the figures are drawn on white
templates_path = ["templates"]
html_static_path = ["static"]
html_extra_path = ["extra"]
html_css_files = ["site.css"]
html_js_files = ["page.js", "typed.js", "verdicts.js", "answers.js", "sliders.js", "practice.js"]
html_copy_source = html_use_index = False
html_show_search_summary = False  # it fetches each page, which a browser refuses from disk
