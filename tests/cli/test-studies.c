/* The commands that explain, compare and study plans. */
#include "tests/cli/program.h"
#include "tests/support/scratch.h"

#define QUICKLY " --iterations 10 --threads 1"

static void
assert_file_contains (const char *name, const char *part)
{
  g_autofree char *text = scratch_read (name);
  assert_contains (text, part);
}

/* Rio lies behind Cabo Frio, and “Heavy” is more than the one supply vessel can carry. */
static void
write_field (void)
{
  scratch_write ("field/sites.csv",
                 "name,kind,lat,lon,call_h,storage_m3,stock_m3,production_m3_per_day,parcel_m3\n"
                 "Rio,base,-22.895,-43.19,4,,,,\n"
                 "P-50,fpso,-22.09,-39.83,,200000,120000,20000,100000\n");
  scratch_write ("field/vessels.csv", "name,role,start,speed,max_weight_t,tank_crude,sailing_cost_per_h\n"
                                      "Atobá,supply,Rio,10,100,,100\n"
                                      "Guará,tanker,Rio,10,,100000,500\n");
  scratch_write ("field/orders.csv",
                 "name,kind,site,weight_t,due\nLight,delivery,P-50,10,100\nHeavy,delivery,P-50,500,\n");
}

static void
test_reasons (void)
{
  write_field ();
  assert_contains (run_cli (1, "precheck field"), "impossible: Heavy: No vessel can serve it");
  assert_contains (run_cli (0, "precheck SAMPLE"), "can be served on time");
  run_cli (0, "solve field --out plan" QUICKLY);
  assert_file_contains ("plan/unserved.csv", "Its weight is 500 t, and Atobá may carry 100 t.");
  assert_contains (run_cli (0, "explain field plan --out why"), "Atobá [weight]");
  assert_file_contains ("why/reasons.csv", "Heavy,unserved,Atobá,weight,,");
  assert_contains (run_cli (0, "explain field plan --ref Light"), "It is served on time.");
  assert_contains (run_cli (2, "explain field plan --ref Lihgt"), "No order or task is named “Lihgt”.");
}

static void
test_offtakes_and_tanks (void)
{
  write_field ();
  run_cli (0, "solve field --out idle" QUICKLY);
  assert_contains (run_cli (0, "tanks field idle --out tanks"), "The tanks are full at hour 96.");
  assert_file_contains ("tanks/production-stops.csv", "P-50,96.000,,168.000,");

  run_cli (0, "import field --into field.fairlead");
  assert_contains (run_cli (0, "offtakes field.fairlead --save"),
                   "possible from hour 96 and due by hour 216");
  assert_contains (run_cli (0, "offtakes field.fairlead --out lifted"), "No further offtake");
  run_cli (0, "solve lifted --out busy" QUICKLY);
  assert_contains (run_cli (0, "tanks lifted busy"), "Production never stops.");
  assert_contains (run_cli (0, "berths lifted busy"), "Rio: Vessels are alongside for 12.0 hours");
  assert_contains (run_cli (0, "compare lifted idle busy --out both"),
                   "P-50 offtake 1 is now served by Guará.");
  assert_file_contains ("both/changes.csv", "P-50 offtake 2,served,,Guará,,");
}

static void
test_sea_distances (void)
{
  write_field ();
  assert_contains (run_cli (0, "sea-distances field --out routed"), "1 leg bends round the coast.");
  assert_file_contains ("routed/distances.csv", "Rio,P-50,2");
  run_cli (0, "solve field --out straight" QUICKLY);
  assert_contains (run_cli (1, "check routed straight"), "too_soon");
}

static void
test_stress_and_fleet (void)
{
  write_field ();
  run_cli (0, "solve field --out plan" QUICKLY);
  g_assert_cmpstr (run_cli (0, "stress field plan --replays 50 --out risk"), ==,
                   run_cli (0, "stress field plan --replays 50"));
  assert_file_contains ("risk/stress-summary.csv", "replays,50");
  assert_file_contains ("risk/stress-work.csv", "Light,P-50,Atobá,");
  assert_contains (run_cli (0, "fleet-study field plan --spot-like Atobá --spot-hire 9 --out fleet" QUICKLY),
                   "not worth hiring");
  assert_file_contains ("fleet/fleet-study.csv", "without,Atobá,0.00,");
}

static void
test_usage (void)
{
  static const char *const cases[][2] = {
    { "stress field", "Give the folder of a plan." },
    { "stress field plan --replays 0", "--replays must be from 1" },
    { "tanks field plan --days 0", "--days must be from 1" },
    { "offtakes field --site Rio", "Offtakes need a site with storage_m3" },
    { "offtakes field --site P-5", "No site is named “P-5”." },
    { "offtakes field --service-h -1", "-1" },
    { "offtakes field --save", "--save needs a project" },
    { "fleet-study field --spot-like Nobody", "No vessel is named “Nobody”." },
    { "fleet-study field --spot-only", "--spot-like" },
    { "compare field plan", "Usage: fairlead-cli compare" },
  };

  write_field ();
  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_contains (run_cli (2, cases[i][0]), cases[i][1]);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/studies/reasons", test_reasons);
  g_test_add_func ("/studies/offtakes-and-tanks", test_offtakes_and_tanks);
  g_test_add_func ("/studies/sea-distances", test_sea_distances);
  g_test_add_func ("/studies/stress-and-fleet", test_stress_and_fleet);
  g_test_add_func ("/studies/usage", test_usage);
  return g_test_run ();
}
