#include "app/application.h"
#include "app/language.h"

int
main (int argc, char **argv)
{
  g_autoptr (FlApplication) application = NULL;

  fl_language_init (argv[0]);
  application = fl_application_new ();
  return g_application_run (G_APPLICATION (application), argc, argv);
}
