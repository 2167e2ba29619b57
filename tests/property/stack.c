/* However small the calling thread's stack is, deep programs give their value or a message. */
#include <pthread.h>
#include <sys/resource.h>

#include "base/buffer.h"
#include "calx.h"
#include "check.h"

/* The program is `head`, `depth` openers, `middle`, as many closers, and `tail`. */
typedef struct {
    const char *dialect;
    const char *head, *opener, *middle, *closer, *tail;
    int depth;
    const char *result;
} Shape;

static const Shape shapes[] = {
    {"calx", "", "(", "7", ")", "", 990, "7"},
    {"calx", "", "- ", "7", "", "", 990, "7"},
    {"calx", "x = 0; x = ", "1 + (", "0", ")", "; x", 490, "490"},
    {"calx", "", "1^", "1", "", "", 990, "1"},
    {"calx", "len(", "[", "7", "]", ")", 990, "1"},
    {"calx", "", "if true { ", "7", " }", "", 990, "7"},
    {"calx", "", "for i in 1..1 { ", "7", " }", "", 990, "7"},
    {"calx", "", "sum(i for i in [", "7", "])", "", 300, "7"},
    {"calx", "f(n) = n == 0 ? 0 : 1 + f(n - 1); f(9000)", "", "", "", "", 0, "9000"},
    {"calx", "a = 7; b = 7; for i in 1..990 { a = [a]; b = [b] }; a == b", "", "", "", "", 0,
     "true"},
    {"calx", "a = 7; for i in 1..990 { a = {1: a} }; len(str(a))", "", "", "", "", 0, "4951"},
    {"calx", "a = 7; for i in 1..990 { a = [a] }; a", "[0]", " = 8; a", "[0]", "", 990, "8"},
    {"calx", "x = 1; for i in 1..3000 { x = sqrt(x + 2) }; round(x)", "", "", "", "", 0, "2"},
    {"ring", "a = 7; for i = 1 to 900 a = [a] next; b = a; len(b)", "", "", "", "", 0, "1"},
    {"ring", "f(3000)\nfunc f n if n = 0 return 0 ok return 1 + f(n - 1)", "", "", "", "", 0,
     "3000"},
    {"ring", "new a + 3000\nclass a func operator op, n if n return self + (n - 1) ok return 7", "",
     "", "", "", 0, "7"},
    {"ring", "f()\nfunc f ", "for v in [7] ", "return v", " next", "", 490, "7"},
    {"ring", "class a x = 7\n", "class a from a y\n", "new a.x", "", "", 3000, "7"},
    {"ring", "len(", "[:k = ", "7", "]", ")", 450, "1"},
    {"s2",
     "class P { var int n; function as_string() : string; } function P::as_string() : string { "
     "$.n++; return $.n < 2000 ? \"$this\" : \"7\"; } \"\" + new P",
     "", "", "", "", 0, "7"},
    {"s2", "class P { function f(", "int a, ", "int a", "", "); } 7", 990, "7"},
    {"cadence", "", "(1 + ", "0", ")", "", 490, "490"},
    {"cadence", "let x: Int? = 7; (x", " as Int?", ")!", "", "", 2500, "7"},
    {"cadence", "let x: ", "[", "Int", "]", " = []; x.length", 990, "0"},
    {"cadence", "let x = ", "[", "7", "]", "; let y = x as AnyStruct; type(x) == type(x)", 990,
     "true"},
    {"s2", "var int", "[]", " a; size $a", "", "", 990, "0"},
    {"bc", "", "{", "7", "}", "", 990, "7"},
    {"bc", "ibase = 8; ", "if (1) ", "10", "", "", 990, "8"},
    {"bc", "define f(n) { if (n) return f(n - 1) + 1 }\nf(30000)", "", "", "", "", 0, "30000"},
};

typedef struct {
    const Shape *shape;
    bool explains, must_fit;
} Trial;

static void write_program(Buffer *text, const Shape *shape)
{
    buffer_add(text, shape->head);
    for (int i = 0; i < shape->depth; i++)
        buffer_add(text, shape->opener);
    buffer_add(text, shape->middle);
    for (int i = 0; i < shape->depth; i++)
        buffer_add(text, shape->closer);
    buffer_add(text, shape->tail);
}

static void *try_shape(void *state)
{
    const Trial *trial = state;
    Buffer text = {0};
    write_program(&text, trial->shape);
    Calx *calx = calx_new();
    calx_set_dialect(calx, trial->shape->dialect);
    calx_set(calx, CALX_EXPLAIN, trial->explains);
    expect(calx_is_complete(calx, text.bytes, text.length), "%.60s is not whole",
           buffer_text(&text));
    if (calx_eval(calx, buffer_text(&text)) == CALX_OK)
        expect(trial->explains || strcmp(calx_result(calx), trial->shape->result) == 0,
               "%.60s gave %.60s", text.bytes, calx_result(calx));
    else
        expect(!trial->must_fit && strstr(calx_error(calx)->text, "stack"), "%.60s failed: %s",
               text.bytes, calx_error(calx)->text);
    calx_free(calx);
    buffer_free(&text);
    return NULL;
}

static void run_in_thread(void *(*work)(void *), void *state, size_t stack_bytes)
{
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, stack_bytes);
    const bool started = pthread_create(&thread, &attributes, work, state) == 0;
    expect(started && pthread_join(thread, NULL) == 0, "no thread of %zu bytes", stack_bytes);
    pthread_attr_destroy(&attributes);
}

/* The sizes rise, because the C library would give a small thread the stack of a larger one. */
static void test_small_threads(void)
{
    for (size_t size = MAX_OF(64 << 10, (size_t)PTHREAD_STACK_MIN); size <= 2 << 20; size *= 2)
        for (size_t i = 0; i < 2 * COUNT_OF(shapes); i++)
            run_in_thread(try_shape, &(Trial){&shapes[i / 2], .explains = i % 2}, size);
}

static void *recurse_for_ever(void *calx)
{
    expect(calx_eval(calx, "f(n) = 1 + f(n); f(0)") == CALX_ERROR, "endless calls gave a value");
    expect(calx_eval(calx, "2^10") == CALX_OK, "a shallow program failed");
    return NULL;
}

static void test_moving_between_threads(void)
{
    Calx *calx = calx_new();
    recurse_for_ever(calx);
    run_in_thread(recurse_for_ever, calx, 256 << 10);
    recurse_for_ever(calx);
    calx_free(calx);
}

static void *try_with_room(void *shape)
{
    return try_shape(&(Trial){shape, .must_fit = true});
}

static void test_large_thread(void)
{
    struct rlimit limit;
    getrlimit(RLIMIT_STACK, &limit);
    limit.rlim_cur = MIN_OF(limit.rlim_max, 64 << 20);
    setrlimit(RLIMIT_STACK, &limit);
    for (size_t i = 0; i < COUNT_OF(shapes); i++)
        run_in_thread(try_with_room, &(Shape[]){shapes[i]}, 64 << 20);
}

int main(void)
{
    run_test("moving between threads", test_moving_between_threads);
    run_test("small threads", test_small_threads);
    run_test("a large thread", test_large_thread);
    return finish_tests();
}
