/* Finding the module. Every path tried is absolute, so the current folder plays no part. */
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/buffer.h"
#include "flint/interface.h"

/* The file that holds this code: libcalx, or else the running program. */
static char *own_file(void)
{
    static const char landmark = 0;
    Dl_info info;
    const bool is_library = dladdr(&landmark, &info) && info.dli_fname &&
                            info.dli_fname[0] == '/' && strstr(info.dli_fname, "/libcalx.");
    return realpath(is_library ? info.dli_fname : "/proc/self/exe", NULL);
}

static const Flint *open_module(const char *path, char *problem, size_t size)
{
    if (access(path, F_OK) != 0)
        return NULL;
    /* It is never closed, for numbers and threads may hold pointers into it. */
    void *handle = dlopen(path, RTLD_LAZY | RTLD_LOCAL);
    const Flint *flint = handle ? dlsym(handle, FLINT_MODULE_SYMBOL) : NULL;
    if (flint && flint->size == sizeof *flint && strcmp(flint->version, PACKAGE_VERSION) == 0)
        return flint;
    snprintf(problem, size, "%s", flint ? "the module is from another version of calx" : dlerror());
    return NULL;
}

const Flint *flint_load(char *problem, size_t size)
{
    /* From the build folder, from an installed command, and from an installed library. */
    static const char *const ways[] = {".", MODULE_FROM_BIN, "calx"};

    *problem = '\0';
    const Flint *flint = NULL;
    Buffer path = {0};
    char *file = own_file();
    for (size_t i = 0; file && !flint && i < COUNT_OF(ways); i++) {
        path.length = 0;
        buffer_append(&path, file, (size_t)(strrchr(file, '/') - file));
        buffer_printf(&path, "/%s/%s", ways[i], FLINT_MODULE_FILE);
        flint = open_module(buffer_text(&path), problem, size);
    }
    free(file);
    buffer_free(&path);
    return flint ? flint : open_module(MODULE_FOLDER "/" FLINT_MODULE_FILE, problem, size);
}
