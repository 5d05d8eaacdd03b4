/* The language and number formats of both programs. */
#pragma once

/* Adopts the user's locale and finds the translations, also beside a program that is not installed. */
void fl_language_init (const char *program);
