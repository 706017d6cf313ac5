resources = gnome.compile_resources(
  'scope-resources',
  'setscope.gresource.xml',
  source_dir: ['.', '..'],
  c_name: 'scope',
)

# Documents can refer to the examples, so both programs hold them.
example_resources = gnome.compile_resources(
  'scope-examples',
  'examples.gresource.xml',
  c_name: 'scope_examples',
)

recipe_resources = gnome.compile_resources(
  'scope-recipe-resources',
  'recipes.gresource.xml',
  c_name: 'scope_recipes',
)

datadir = get_option('datadir')

i18n.merge_file(
  input: app_id + '.desktop.in',
  output: app_id + '.desktop',
  type: 'desktop',
  po_dir: '../po',
  install: true,
  install_dir: datadir / 'applications',
)
i18n.merge_file(
  input: app_id + '.metainfo.xml.in',
  output: app_id + '.metainfo.xml',
  po_dir: '../po',
  install: true,
  install_dir: datadir / 'metainfo',
)

install_data(app_id + '.mime.xml', rename: app_id + '.xml', install_dir: datadir / 'mime/packages')
install_data(app_id + '.gschema.xml', install_dir: datadir / 'glib-2.0/schemas')
install_data('../icons' / app_id + '.svg', install_dir: datadir / 'icons/hicolor/scalable/apps')
install_data(
  '../icons' / app_id + '-symbolic.svg',
  install_dir: datadir / 'icons/hicolor/symbolic/apps',
)
install_data(
  'setscope-cli.bash',
  rename: 'setscope-cli',
  install_dir: datadir / 'bash-completion/completions',
)
install_subdir('examples', install_dir: datadir / 'setscope')
install_man('man/setscope.1', 'man/setscope-cli.1')

# For build-aux/run.
gnome.compile_schemas(build_by_default: true, depend_files: app_id + '.gschema.xml')

meson.add_install_script('../build-aux/update-caches', datadir)
