/* Shows ThreadSanitizer how GLib orders threads. It is linked only into that build's tests.
 *
 * The system's GLib is not instrumented, and synchronizes with futexes and atomics that the
 * sanitizer cannot see. The functions here take the place of GLib's, for our code and for other
 * libraries. Each calls the real one, and declares just the order which that one guarantees.
 * GRecMutex, GRWLock and GThread rest on pthreads, which the sanitizer knows already. */

#include <dlfcn.h>
#include <gio/gio.h>
#include <pthread.h>

/* Objects whose addresses fall on one lock seem ordered to the sanitizer, so there are many. */
#define N_UNREF_LOCKS 65521

/* Declares `real`, as GLib's own function of that name. */
#define FIND_REAL(function)                                                                        \
  static gpointer found;                                                                           \
  __typeof__ (function) *real = find_real (&found, #function)

/* The sanitizer's own functions, whose header the linter may lack. What a thread did before it
 * released an address comes before what another does after acquiring that. */
void declare_release (void *address) __asm__("__tsan_release");
void declare_acquire (void *address) __asm__("__tsan_acquire");

/* Between these two the sanitizer records no access by this thread. They go around the calls in
 * which GLib allocates for its own queues, under a lock that it takes out of our sight. */
void AnnotateIgnoreWritesBegin (const char *file, int line);
void AnnotateIgnoreWritesEnd (const char *file, int line);

/* The atomics are relaxed, so that they order nothing themselves. */
static gpointer
find_real (gpointer *found, const char *name)
{
  if (__atomic_load_n (found, __ATOMIC_RELAXED) == NULL)
    __atomic_store_n (found, dlsym (RTLD_NEXT, name), __ATOMIC_RELAXED);
  return __atomic_load_n (found, __ATOMIC_RELAXED);
}

void
g_mutex_lock (GMutex *mutex)
{
  FIND_REAL (g_mutex_lock);

  real (mutex);
  declare_acquire (mutex);
}

gboolean
g_mutex_trylock (GMutex *mutex)
{
  FIND_REAL (g_mutex_trylock);
  gboolean is_locked = real (mutex);

  if (is_locked)
    declare_acquire (mutex);
  return is_locked;
}

void
g_mutex_unlock (GMutex *mutex)
{
  FIND_REAL (g_mutex_unlock);

  declare_release (mutex);
  real (mutex);
}

void
g_cond_wait (GCond *cond, GMutex *mutex)
{
  FIND_REAL (g_cond_wait);

  declare_release (mutex);
  real (cond, mutex);
  declare_acquire (mutex);
}

gboolean (g_once_init_enter) (volatile void *location)
{
  FIND_REAL (g_once_init_enter);
  gboolean is_first = real (location);

  declare_acquire ((void *) location);
  return is_first;
}

void (g_once_init_leave) (volatile void *location, gsize result)
{
  FIND_REAL (g_once_init_leave);

  declare_release ((void *) location);
  real (location, result);
}

void
g_async_queue_push (GAsyncQueue *queue, gpointer data)
{
  FIND_REAL (g_async_queue_push);

  declare_release (queue);
  AnnotateIgnoreWritesBegin (__FILE__, __LINE__);
  real (queue, data);
  AnnotateIgnoreWritesEnd (__FILE__, __LINE__);
}

gpointer
g_async_queue_timeout_pop (GAsyncQueue *queue, guint64 timeout)
{
  FIND_REAL (g_async_queue_timeout_pop);
  gpointer item = real (queue, timeout);

  if (item != NULL)
    declare_acquire (queue);
  return item;
}

/* A thread pool, such as GTask's, orders the pushing of an item before the work on it. */

typedef struct
{
  GFunc func;
  gpointer data;
} PoolWork;

static void
work_in_pool (gpointer item, gpointer data)
{
  const PoolWork *work = data;

  declare_acquire (item);
  work->func (item, work->data);
}

GThreadPool *
g_thread_pool_new (GFunc func,
                   gpointer user_data,
                   int max_threads,
                   gboolean exclusive,
                   GError **error)
{
  FIND_REAL (g_thread_pool_new);

  return real (work_in_pool, g_memdup2 (&(PoolWork){ func, user_data }, sizeof (PoolWork)),
               max_threads, exclusive, error);
}

gboolean
g_thread_pool_push (GThreadPool *pool, gpointer data, GError **error)
{
  FIND_REAL (g_thread_pool_push);
  gboolean is_pushed;

  declare_release (data);
  AnnotateIgnoreWritesBegin (__FILE__, __LINE__);
  is_pushed = real (pool, data, error);
  AnnotateIgnoreWritesEnd (__FILE__, __LINE__);
  return is_pushed;
}

/* The main loop orders the attaching of an idle source before its callback. */

static gboolean (*real_dispatch_idle) (GSource *source, GSourceFunc callback, gpointer data);

static gboolean
dispatch_idle (GSource *source, GSourceFunc callback, gpointer data)
{
  declare_acquire (source);
  return real_dispatch_idle (source, callback, data);
}

guint
g_source_attach (GSource *source, GMainContext *context)
{
  FIND_REAL (g_source_attach);
  guint id;

  declare_release (source);
  AnnotateIgnoreWritesBegin (__FILE__, __LINE__);
  id = real (source, context);
  AnnotateIgnoreWritesEnd (__FILE__, __LINE__);
  return id;
}

/* GLib's own would attach the source without coming through the function above. */
guint
g_idle_add_full (int priority, GSourceFunc function, gpointer data, GDestroyNotify notify)
{
  g_autoptr (GSource) source = g_idle_source_new ();

  g_source_set_priority (source, priority);
  g_source_set_callback (source, function, data, notify);
  return g_source_attach (source, NULL);
}

/* Dropping a reference comes before the freeing by whoever drops the last. Which call that is
 * cannot be seen from here, so all the calls for one object take turns under a lock. */

static pthread_mutex_t unref_locks[N_UNREF_LOCKS];

#define WRAP_UNREF(function, parameters, ...)                                                      \
  void (function) parameters                                                                       \
  {                                                                                                \
    FIND_REAL (function);                                                                          \
    pthread_mutex_t *lock = &unref_locks[GPOINTER_TO_SIZE (object) % N_UNREF_LOCKS];               \
                                                                                                   \
    pthread_mutex_lock (lock);                                                                     \
    real (__VA_ARGS__);                                                                            \
    pthread_mutex_unlock (lock);                                                                   \
  }

WRAP_UNREF (g_array_unref, (GArray * object), object)
WRAP_UNREF (g_atomic_rc_box_release, (gpointer object), object)
WRAP_UNREF (g_atomic_rc_box_release_full, (gpointer object, GDestroyNotify clear), object, clear)
WRAP_UNREF (g_bytes_unref, (GBytes * object), object)
WRAP_UNREF (g_hash_table_unref, (GHashTable * object), object)
WRAP_UNREF (g_object_unref, (gpointer object), object)
WRAP_UNREF (g_ptr_array_unref, (GPtrArray * object), object)

__attribute__ ((constructor)) static void
set_up (void)
{
  pthread_mutexattr_t recursive;

  pthread_mutexattr_init (&recursive);
  pthread_mutexattr_settype (&recursive, PTHREAD_MUTEX_RECURSIVE);
  for (guint i = 0; i < N_UNREF_LOCKS; i++)
    pthread_mutex_init (&unref_locks[i], &recursive);

  real_dispatch_idle = g_idle_funcs.dispatch;
  g_idle_funcs.dispatch = dispatch_idle;
}
