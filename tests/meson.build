# One folder for each layer; each lists its own tests.
subdir('support')
subdir('solver')
subdir('data')
subdir('sea')
subdir('bench')
subdir('fuzz')
subdir('window')
subdir('package')
