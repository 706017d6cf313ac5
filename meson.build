project(
  'setscope',
  'c',
  version: '0.2.0',
  license: 'MIT',
  meson_version: '>= 0.62',
  default_options: ['c_std=c11', 'warning_level=2', 'buildtype=release'],
)

app_id = 'org.setscope.Setscope'
resource_prefix = '/org/setscope/Setscope'
gnome = import('gnome')
i18n = import('i18n')
cc = meson.get_compiler('c')

add_project_arguments(
  '-D_DEFAULT_SOURCE',
  '-DG_LOG_DOMAIN="Setscope"',
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  cc.get_supported_arguments(
    # Fused multiplication would make a figure depend on the processor.
    '-ffp-contract=off',
    '-fno-math-errno',
    '-Wdeclaration-after-statement',
    '-Wduplicated-branches',
    '-Wduplicated-cond',
    '-Wfloat-conversion',
    '-Wformat=2',
    '-Wlogical-op',
    '-Wmissing-prototypes',
    '-Wpointer-arith',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
    # Callbacks have fixed signatures, and structs are initialised in part on purpose.
    '-Wno-missing-field-initializers',
    '-Wno-unused-parameter',
  ),
  language: 'c',
)

core_deps = [dependency('gio-2.0', version: '>= 2.74', include_type: 'system'), cc.find_library('m')]
io_deps = [
  dependency('libxml-2.0', include_type: 'system'),
  dependency('libarchive', include_type: 'system'),
  dependency('serd-0', version: '>= 0.30', include_type: 'system'),
]
figure_deps = [
  dependency('pangocairo', include_type: 'system'),
  dependency('json-glib-1.0', include_type: 'system'),
  dependency('zlib', include_type: 'system'),
]
app_deps = [
  dependency('gtk4', version: '>= 4.8', include_type: 'system'),
  dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
]

subdir('data')
subdir('po')
subdir('src')
if get_option('tests')
  subdir('tests')
endif
