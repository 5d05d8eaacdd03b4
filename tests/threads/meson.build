thread_sources = ['test-threads.c']
thread_link_args = []
if get_option('b_sanitize') == 'thread'
  thread_sources += 'glib-order.c'
  foreach name : ['g_mutex_lock', 'g_mutex_unlock', 'g_atomic_rc_box_release_full']
    thread_link_args += '-Wl,--wrap=' + name
  endforeach
endif

test(
  'threads',
  executable('test-threads', thread_sources, link_args: thread_link_args, dependencies: support_dep),
  protocol: 'tap',
  suite: 'threads',
  timeout: 300,
)
