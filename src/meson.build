config = configuration_data()
config.set_quoted('APP_ID', app_id)
config.set_quoted('GETTEXT_PACKAGE', meson.project_name())
config.set_quoted('LOCALEDIR', get_option('prefix') / get_option('localedir'))
config.set_quoted('PACKAGE_VERSION', meson.project_version())
config.set_quoted('SCOPE_RESOURCES', resource_prefix)
config.set_quoted('SCOPE_UI', resource_prefix / 'ui/')
configure_file(output: 'config.h', configuration: config)

src_dir = include_directories('.')

subdir('core')
subdir('io')
subdir('assembly')
subdir('figure')
subdir('document')

# Everything below the window. It never sees GTK.
library_deps = core_deps + io_deps + figure_deps
library_dep = declare_dependency(
  link_with: static_library(
    'setscope',
    core_sources + io_sources + assembly_sources + figure_sources + document_sources + recipe_resources,
    dependencies: library_deps,
    include_directories: include_directories('..'),
  ),
  dependencies: library_deps,
  include_directories: src_dir,
)

subdir('cli')
subdir('app')
