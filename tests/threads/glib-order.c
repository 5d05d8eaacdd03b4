/* GLib's locks and reference counts live in code that the thread sanitizer cannot see. The linker sends calls
 * to them through here, where the order that they give is made known. */
#include <glib.h>
#include <sanitizer/tsan_interface.h>

#define WRAP(name, ...)                                                                                      \
  void __real_##name (__VA_ARGS__);                                                                          \
  void __wrap_##name (__VA_ARGS__);

WRAP (g_mutex_lock, GMutex *mutex)
WRAP (g_mutex_unlock, GMutex *mutex)
WRAP (g_atomic_rc_box_release_full, gpointer box, GDestroyNotify clear)

void
__wrap_g_mutex_lock (GMutex *mutex)
{
  __real_g_mutex_lock (mutex);
  __tsan_acquire (mutex);
}

void
__wrap_g_mutex_unlock (GMutex *mutex)
{
  __tsan_release (mutex);
  __real_g_mutex_unlock (mutex);
}

static _Thread_local GDestroyNotify pending_clear;

static void
clear_after_others (gpointer box)
{
  __tsan_acquire (box);
  if (pending_clear)
    pending_clear (box);
}

void
__wrap_g_atomic_rc_box_release_full (gpointer box, GDestroyNotify clear)
{
  __tsan_release (box);
  pending_clear = clear;
  __real_g_atomic_rc_box_release_full (box, clear_after_others);
}
