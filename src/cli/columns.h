#include "cli/columns/columns.h"
