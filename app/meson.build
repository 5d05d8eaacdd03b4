language_source = files('language.c')

subdir('cli')
