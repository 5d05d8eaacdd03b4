/* What a reader finds in a PDF, by way of poppler's tools. */
#pragma once

#include <glib.h>

/* With each run of white space as one space, and a form feed after each page. */
char *pdf_text (const char *path);
/* What pdfinfo, pdffonts or pdfimages says; the option may be NULL. */
char *pdf_inspect (const char *tool, const char *option, const char *path);
