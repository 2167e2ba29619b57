#include "value/object.h"

#include "base/memory.h"

Value object_new(Heap *heap, const Type *class, Value contents)
{
    Object *object = memory_allocate(sizeof *object);
    *object = (Object){1, class, contents, heap, heap->living, &heap->living};
    if (object->next)
        object->next->link = &object->next;
    heap->living = object;
    return (Value){.kind = VALUE_OBJECT, .object = object};
}

void object_destroy(Object *object)
{
    Heap *heap = object->heap;
    *object->link = object->next;
    if (object->next)
        object->next->link = object->link;
    object->next = heap->doomed;
    heap->doomed = object;
    if (heap->sweeping)
        return;

    heap->sweeping = true;
    while (heap->doomed) {
        Object *dead = heap->doomed;
        heap->doomed = dead->next;
        value_release(dead->contents);
        free(dead);
    }
    heap->sweeping = false;
}

void heap_free(Heap *heap)
{
    /* An extra reference keeps each object in place while all their contents go. */
    for (Object *object = heap->living; object; object = object->next)
        object->references++;
    for (Object *object = heap->living; object; object = object->next)
        value_release(object->contents);
    while (heap->living) {
        Object *dead = heap->living;
        heap->living = dead->next;
        free(dead);
    }
}
