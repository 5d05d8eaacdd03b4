/* The model of thesis 004 (sections 3.2 to 3.5): arcs by their position in the voyage, a place on deck for
 * each item, and for each pair of items the side on which they lie apart. */
#include "solver/exact/compact/parts.h"

typedef struct
{
  int item, job;
  int positions[2]; /* columns for x and y */
  int turned;       /* FL_NONE when it may not be */
  double sizes[2];
} Box;

typedef struct
{
  FlCompact *model;
  FlMip *mip;
  int *places;  /* columns by vessel, job and position: the job is served there */
  int *earlier; /* columns by job and job: the first is served before the second on one vessel */
  GArray *boxes;
  double big_m;
} Loaded;

static int *
place (const Loaded *loaded, int vessel, int job, int position)
{
  return &loaded->places[(vessel * loaded->model->n_jobs + job) * loaded->model->n_jobs + position];
}

/* Each place has a row for the arc into it and one for the arc out of it, in this order. */
static void
add_places (Loaded *loaded, int vessel, int *rows)
{
  const FlCompact *model = loaded->model;
  int n = model->n_jobs, number = model->vessels[vessel] + 1;

  for (int job = 0; job < n; job++)
    {
      int somewhere = fl_mip_add_row (loaded->mip, 0, 0), job_number = fl_compact_number (model, job);

      fl_mip_name_row (loaded->mip, somewhere, "place_v%d_j%d", number, job_number);
      fl_mip_add_term (loaded->mip, somewhere, fl_compact_visit (model, vessel, job), -1);
      for (int position = 0; position < n; position++)
        {
          int column = *place (loaded, vessel, job, position) = fl_mip_add_binary (loaded->mip, 0);

          fl_mip_name_column (loaded->mip, column, "at_v%d_j%d_t%d", number, job_number, position + 1);
          fl_mip_add_term (loaded->mip, somewhere, column, 1);
          rows[job * n + position] = fl_mip_n_rows (loaded->mip);
          for (int side = 0; side < 2; side++)
            {
              int row = fl_mip_add_row (loaded->mip, 0, 0);

              fl_mip_name_row (loaded->mip, row, "%s_v%d_j%d_t%d", side ? "out" : "in", number, job_number,
                               position + 1);
              fl_mip_add_term (loaded->mip, row, column, -1);
            }
        }
    }
}

static void
add_route (Loaded *loaded, int vessel)
{
  const FlCompact *model = loaded->model;
  int n = model->n_jobs, number = model->vessels[vessel] + 1;
  g_autoptr (GArray) arcs = fl_compact_list_arcs (model, vessel);
  g_autofree int *rows = g_new0 (int, n *n);
  int leave = fl_mip_add_row (loaded->mip, -INFINITY, 1);

  fl_mip_name_row (loaded->mip, leave, "leave_v%d", number);
  add_places (loaded, vessel, rows);
  for (guint a = 0; a < arcs->len; a++)
    {
      const FlCompactArc *arc = &g_array_index (arcs, FlCompactArc, a);
      double cost =
          arc->cost + fl_compact_vessel (model, vessel)->idle_cost_per_h * (arc->hours - arc->sailing_h);
      int last = arc->from == FL_NONE ? 0 : arc->to == FL_NONE ? n : n - 1;

      for (int position = arc->from == FL_NONE ? 0 : 1; position <= last; position++)
        {
          int column = fl_mip_add_column (loaded->mip, 0, 1, cost);

          fl_mip_name_column (loaded->mip, column, "sail_v%d_j%d_%c%d_t%d", number,
                              fl_compact_number (model, arc->from), arc->to == FL_NONE ? 's' : 'j',
                              arc->to == FL_NONE ? arc->end_port + 1 : fl_compact_number (model, arc->to),
                              position + 1);
          fl_mip_add_term (loaded->mip, arc->from == FL_NONE ? leave : rows[arc->from * n + position - 1] + 1,
                           column, 1);
          if (arc->to != FL_NONE)
            fl_mip_add_term (loaded->mip, rows[arc->to * n + position], column, 1);
        }
    }
}

static void
add_order_of (Loaded *loaded, int first, int second)
{
  const FlCompact *model = loaded->model;
  int column = loaded->earlier[first * model->n_jobs + second] = fl_mip_add_column (loaded->mip, 0, 1, 0);
  int numbers[2] = { fl_compact_number (model, first), fl_compact_number (model, second) };

  fl_mip_name_column (loaded->mip, column, "before_j%d_j%d", numbers[0], numbers[1]);
  for (int vessel = 0; vessel < model->n_vessels; vessel++)
    for (int split = 1; split < model->n_jobs; split++)
      {
        int row = fl_mip_add_row (loaded->mip, -INFINITY, 1);

        fl_mip_name_row (loaded->mip, row, "order_v%d_j%d_j%d_t%d", model->vessels[vessel] + 1, numbers[0],
                         numbers[1], split);
        fl_mip_add_term (loaded->mip, row, column, -1);
        for (int position = 0; position < model->n_jobs; position++)
          fl_mip_add_term (loaded->mip, row,
                           *place (loaded, vessel, position < split ? first : second, position), 1);
      }
}

/* Starts a row in which the far edge of the box, along the axis, is at most the bound and what is added. */
static int
add_edge_row (const Loaded *loaded, const Box *box, int axis, double bound)
{
  int row = fl_mip_add_row (loaded->mip, -INFINITY, bound - box->sizes[axis]);

  fl_mip_add_term (loaded->mip, row, box->positions[axis], 1);
  fl_mip_add_term (loaded->mip, row, box->turned, box->sizes[1 - axis] - box->sizes[axis]);
  return row;
}

static void
add_box (Loaded *loaded, int job, int index)
{
  const FlCompact *model = loaded->model;
  const FlItem *item = &model->scenario->items[index];
  Box box = { index, job, .sizes = { item->length_m, item->width_m } };

  box.turned = item->rotatable ? fl_mip_add_binary (loaded->mip, 0) : FL_NONE;
  if (item->rotatable)
    fl_mip_name_column (loaded->mip, box.turned, "turned_i%d", index + 1);
  for (int axis = 0; axis < 2; axis++)
    {
      box.positions[axis] = fl_mip_add_column (loaded->mip, 0, INFINITY, 0);
      fl_mip_name_column (loaded->mip, box.positions[axis], "%c_i%d", "xy"[axis], index + 1);

      int row = add_edge_row (loaded, &box, axis, 0);

      fl_mip_name_row (loaded->mip, row, "inside_%c_i%d", "xy"[axis], index + 1);
      fl_mip_add_term (loaded->mip, row, model->left_out[job], -loaded->big_m);
      for (int vessel = 0; vessel < model->n_vessels; vessel++)
        {
          const FlVessel *ship = fl_compact_vessel (model, vessel);

          fl_mip_add_term (loaded->mip, row, fl_compact_visit (model, vessel, job),
                           axis == 0 ? -ship->deck_length_m : -ship->deck_width_m);
        }
    }
  g_array_append_val (loaded->boxes, box);
}

/* A switch that puts the first box before the second along the axis. */
static int
add_side (Loaded *loaded, const Box *first, const Box *second, int axis)
{
  int column = fl_mip_add_binary (loaded->mip, 0), row = add_edge_row (loaded, first, axis, loaded->big_m);

  fl_mip_name_column (loaded->mip, column, "%s_i%d_i%d", axis ? "to_port" : "forward", first->item + 1,
                      second->item + 1);
  fl_mip_name_row (loaded->mip, row, "apart_%c_i%d_i%d", "xy"[axis], first -> item + 1, second -> item + 1);
  fl_mip_add_term (loaded->mip, row, second->positions[axis], -1);
  fl_mip_add_term (loaded->mip, row, column, loaded->big_m);
  return column;
}

static void
add_pair (Loaded *loaded, const Box *a, const Box *b)
{
  const FlCompact *model = loaded->model;
  const Box *boxes[2] = { a, b };
  gboolean is_delivery = fl_compact_job (model, a->job)->kind == FL_JOB_DELIVERY;
  int sides[4];

  for (int side = 0; side < 4; side++)
    sides[side] = add_side (loaded, boxes[side % 2], boxes[1 - side % 2], side / 2);
  for (int vessel = 0; vessel < model->n_vessels; vessel++)
    {
      int row = fl_mip_add_row (loaded->mip, -1, INFINITY);

      fl_mip_name_row (loaded->mip, row, "overlap_v%d_i%d_i%d", model->vessels[vessel] + 1, a->item + 1,
                       b->item + 1);
      for (int side = 0; side < 4; side++)
        fl_mip_add_term (loaded->mip, row, sides[side], 1);
      fl_mip_add_term (loaded->mip, row, fl_compact_visit (model, vessel, a->job), -1);
      fl_mip_add_term (loaded->mip, row, fl_compact_visit (model, vessel, b->job), -1);
    }
  for (int stays = 0; stays < 2 && loaded->earlier && a->job != b->job; stays++)
    {
      int row = fl_mip_add_row (loaded->mip, 0, INFINITY);
      int first = boxes[is_delivery ? 1 - stays : stays]->job, second = a->job + b->job - first;

      fl_mip_name_row (loaded->mip, row, "clear_i%d_i%d", boxes[1 - stays]->item + 1, boxes[stays]->item + 1);
      fl_mip_add_term (loaded->mip, row, sides[stays], 1);
      fl_mip_add_term (loaded->mip, row, sides[2], 1);
      fl_mip_add_term (loaded->mip, row, sides[3], 1);
      fl_mip_add_term (loaded->mip, row, loaded->earlier[first * model->n_jobs + second], -1);
    }
}

static double
longest_side (const FlCompact *model)
{
  double longest = 0;

  for (int vessel = 0; vessel < model->n_vessels; vessel++)
    longest = fmax (longest, fmax (fl_compact_vessel (model, vessel)->deck_length_m,
                                   fl_compact_vessel (model, vessel)->deck_width_m));
  for (int item = 0; item < model->scenario->n_items; item++)
    longest =
        fmax (longest, fmax (model->scenario->items[item].length_m, model->scenario->items[item].width_m));
  return longest;
}

void
fl_compact_add_loaded_arcs (FlCompact *self)
{
  int n = self->n_jobs;
  g_autofree int *places = g_new0 (int, self->n_vessels *n *n);
  g_autofree int *earlier =
      self->scenario->settings.deck_loading == FL_LOADING_SEQUENTIAL ? g_new0 (int, n *n) : NULL;
  g_autoptr (GArray) boxes = g_array_new (FALSE, FALSE, sizeof (Box));
  Loaded loaded = { self, self->mip, places, earlier, boxes, longest_side (self) };

  for (int vessel = 0; vessel < self->n_vessels; vessel++)
    add_route (&loaded, vessel);
  for (int job = 0; job < n; job++)
    {
      for (int other = 0; other < n && earlier; other++)
        if (other != job)
          add_order_of (&loaded, job, other);
      for (int i = 0; i < fl_compact_job (self, job)->n_items; i++)
        add_box (&loaded, job, fl_compact_job (self, job)->items[i]);
    }
  for (guint b = 0; b < boxes->len; b++)
    for (guint a = 0; a < b; a++)
      add_pair (&loaded, &g_array_index (boxes, Box, a), &g_array_index (boxes, Box, b));
}
