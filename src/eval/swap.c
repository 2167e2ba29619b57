#include <string.h>

#include "eval/place.h"

static bool exchange(Machine *m, const Node *swap, Place *first, Place *second)
{
    const Value a = place_read(m, first);
    Value b = value_failed(&a) ? a : place_read(m, second);
    if (!value_failed(&b) && place_nests(m, first, second))
        b = value_replace(b,
                          machine_fail(m, swap->span, "cannot swap a value with a part of itself"));
    if (!place_write(m, first, b)) {
        value_release(a);
        return false;
    }
    if (place_write(m, second, value_copy(&a))) {
        value_release(a);
        return true;
    }
    /* Half a swap would lose a value. Putting it back must not replace the message. */
    char message[sizeof m->cx->message];
    memcpy(message, m->cx->message, sizeof message);
    place_write(m, first, a);
    memcpy(m->cx->message, message, sizeof message);
    return false;
}

bool execute_swap(Machine *m, const Node *node)
{
    Place first, second = {.record = value_none()};
    const bool done = place_open(m, &first, node->child) && place_open(m, &second, node->last) &&
                      exchange(m, node, &first, &second);
    place_close(&first);
    place_close(&second);
    return done;
}
