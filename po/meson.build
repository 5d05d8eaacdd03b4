i18n.gettext('fairlead', preset: 'glib')
