catalogues = i18n.gettext('fairlead', preset: 'glib')[0]
