/* The pages that the sidebar lists. */
#pragma once

#include "ui/document.h"

#include <gtk/gtk.h>

/* The page of the plan on show, which the sidebar lists once for each plan. */
#define FL_PLAN_PAGE_NAME "plan"

typedef enum
{
  FL_SECTION_DATA,
  FL_SECTION_PLANS,
  FL_SECTION_STUDIES,
} FlSection;

typedef struct
{
  const char *name, *icon;
  FlSection section;
  FlTableId table;                           /* of a data page */
  const char *label;                         /* of any other; to be translated */
  GtkWidget *(*make) (FlDocument *document); /* NULL for a table's grid */
} FlPage;

/* In the sidebar's order. */
const FlPage *fl_pages (int *n_pages);
const FlPage *fl_page_find (const char *name);
const FlPage *fl_page_for_table (FlTableId table);

const char *fl_page_get_label (const FlPage *self);
GtkWidget *fl_page_make (const FlPage *self, FlDocument *document);
