/*
 * The history file is plain text. It is only ever appended to, an entry in one write, so prompts
 * can share it and a killed one loses nothing. Failing to use it is never an error.
 */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include <readline/history.h>

#include "cli/output.h"
#include "cli/prompt/session.h"

/*
 * This ends each line of an entry but its last. No entry holds a CR of its own, and release 1.0.0
 * drops all that follows one, so either release can read the other's file.
 */
static const char goes_on[] = "\r \n";

bool xdg_path(Buffer *path, const char *variable, const char *fallback, const char *name)
{
    const char *base = getenv(variable), *home = getenv("HOME");
    if (base && base[0] == '/')
        buffer_printf(path, "%s/calx/%s", base, name);
    else if (home && home[0])
        buffer_printf(path, "%s/%s/calx/%s", home, fallback, name);
    buffer_text(path);
    return path->length > 0;
}

static bool history_path(Buffer *path)
{
    return xdg_path(path, "XDG_STATE_HOME", ".local/state", "history");
}

static void take_loaded(Buffer *entry)
{
    if (entry->length > 0)
        add_history(buffer_text(entry));
    entry->length = 0;
}

void history_load(void)
{
    Buffer path = {0};
    FILE *file = history_path(&path) ? fopen(path.bytes, "r") : NULL;
    buffer_free(&path);
    if (!file)
        return;
    char *line = NULL;
    size_t capacity = 0;
    Buffer entry = {0};
    while (getline(&line, &capacity, file) > 0) {
        const size_t length = strcspn(line, "\r\n");
        buffer_append(&entry, line, length);
        if (strcmp(line + length, goes_on) == 0)
            buffer_put(&entry, '\n');
        else
            take_loaded(&entry);
    }
    take_loaded(&entry);
    buffer_free(&entry);
    free(line);
    fclose(file);
}

static void make_directories(char *path)
{
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(path, S_IRWXU);
        *slash = '/';
    }
}

static void append_to_file(char *path, const char *text)
{
    make_directories(path);
    const int file = open(path, O_RDWR | O_APPEND | O_CREAT | O_CLOEXEC, S_IRUSR | S_IWUSR);
    if (file < 0)
        return;
    /* An editor may have left the last entry without its newline. */
    char last = '\n';
    const off_t size = lseek(file, 0, SEEK_END);
    const bool is_cut = size > 0 && pread(file, &last, 1, size - 1) == 1 && last != '\n';
    Buffer entry = {0};
    buffer_add(&entry, is_cut ? "\n" : "");
    for (; *text; text++) {
        if (*text == '\n')
            buffer_add(&entry, goes_on);
        else
            buffer_put(&entry, (char)(*text == '\r' ? ' ' : *text));
    }
    buffer_put(&entry, '\n');
    output_write_all(file, entry.bytes, entry.length);
    buffer_free(&entry);
    close(file);
}

void history_remember(Buffer *entry)
{
    while (entry->length > 0 && entry->bytes[entry->length - 1] == '\n')
        entry->length--;
    const char *text = buffer_text(entry);
    entry->length = 0;
    const HIST_ENTRY *previous = history_get(history_base + history_length - 1);
    if (!text[strspn(text, " \t\n")] || (previous && strcmp(previous->line, text) == 0))
        return;
    add_history(text);
    Buffer path = {0};
    if (history_path(&path))
        append_to_file(path.bytes, text);
    buffer_free(&path);
}
