/* Prints the C library's version on one line, then for every code point one
   byte: '0', '1' or '2' for its wcwidth, or '/' if it has none. */
#define _XOPEN_SOURCE 700
#include <gnu/libc-version.h>
#include <locale.h>
#include <stdio.h>
#include <wchar.h>

int main(void) {
	if (!setlocale(LC_CTYPE, "C.UTF-8")) {
		fputs("no C.UTF-8 locale\n", stderr);
		return 1;
	}
	puts(gnu_get_libc_version());
	for (wchar_t c = 0; c <= 0x10FFFF; c++)
		putchar('0' + wcwidth(c));
	return 0;
}
