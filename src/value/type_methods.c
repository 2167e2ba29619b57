/* The methods of classes. */
#include <string.h>

#include "base/memory.h"
#include "value/type.h"

Method *type_add_method(const Type *class, const char *name, const Type *signature)
{
    Method *method = memory_allocate(sizeof *method);
    *method = (Method){name, signature, NULL, class->members->methods};
    class->members->methods = method;
    return method;
}

static const Method *find(const Type *class, const char *name, bool needs_code)
{
    for (; class; class = class->members->parent)
        for (const Method *method = class->members->methods; method; method = method->older)
            if ((method->function || !needs_code) && strcmp(method->name, name) == 0)
                return method;
    return NULL;
}

const Method *type_find_method(const Type *class, const char *name)
{
    return find(class, name, false);
}

const struct Tree *type_find_code(const Type *class, const char *name)
{
    const Method *method = find(class, name, true);
    return method ? method->function : NULL;
}
