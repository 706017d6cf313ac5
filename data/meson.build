resources = gnome.compile_resources(
  'scope-resources',
  'setscope.gresource.xml',
  source_dir: ['.', '..'],
  c_name: 'scope',
)
