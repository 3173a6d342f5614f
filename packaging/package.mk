PREFIX = /usr/local
DESTDIR =
SHARE = $(DESTDIR)$(PREFIX)/share
ICONS = $(SHARE)/icons/hicolor
# Debian's ncurses does not look under /usr/local.
TERMINFO_DIR = $(if $(filter /usr/local,$(PREFIX)),/etc/terminfo,$(PREFIX)/share/terminfo)
ICON_SIZES = 32x32 48x48 128x128

.PHONY: install uninstall deb

# Under sudo, Go may not be on the PATH, so install takes what `make` has built.
install:
	@if command -v go >/dev/null; then $(MAKE) gxterm; \
	elif [ ! -f gxterm ] || [ ! -f build/copyright ]; then echo "Run make first, as a user who has Go on the PATH." >&2; exit 1; fi
	install -Dm755 gxterm "$(DESTDIR)$(PREFIX)/bin/gxterm"
	install -Dm644 packaging/gxterm.1 "$(SHARE)/man/man1/gxterm.1"
	install -Dm644 packaging/gxterm.desktop "$(SHARE)/applications/gxterm.desktop"
	install -Dm644 packaging/completion.bash "$(SHARE)/bash-completion/completions/gxterm"
	install -Dm644 packaging/completion.zsh "$(SHARE)/zsh/site-functions/_gxterm"
	install -Dm644 packaging/completion.fish "$(SHARE)/fish/vendor_completions.d/gxterm.fish"
	install -Dm644 packaging/icons/scalable.svg "$(ICONS)/scalable/apps/gxterm.svg"
	for size in $(ICON_SIZES); do install -Dm644 packaging/icons/$$size.png "$(ICONS)/$$size/apps/gxterm.png" || exit; done
	install -Dm644 -t "$(SHARE)/gxterm/shell" packaging/shell/*
	install -Dm644 -t "$(SHARE)/gxterm" internal/config/terminfo/gxterm.terminfo packaging/orca/orca-customizations.py
	install -d "$(DESTDIR)$(TERMINFO_DIR)"
	tic -x -o "$(DESTDIR)$(TERMINFO_DIR)" internal/config/terminfo/gxterm.terminfo
	install -Dm644 -t "$(SHARE)/doc/gxterm" README.md
	install -Dm644 -t "$(SHARE)/doc/gxterm/docs" docs/*
	install -Dm644 build/copyright "$(SHARE)/doc/gxterm/copyright"

uninstall:
	rm -f "$(DESTDIR)$(PREFIX)/bin/gxterm" "$(SHARE)/man/man1/gxterm.1" "$(SHARE)/applications/gxterm.desktop" \
		"$(SHARE)/bash-completion/completions/gxterm" "$(SHARE)/zsh/site-functions/_gxterm" \
		"$(SHARE)/fish/vendor_completions.d/gxterm.fish" "$(ICONS)"/*/apps/gxterm.* \
		"$(DESTDIR)$(TERMINFO_DIR)/g/gxterm" "$(DESTDIR)$(TERMINFO_DIR)/g/gxterm-direct"
	rm -rf "$(SHARE)/doc/gxterm" "$(SHARE)/gxterm"

DEB = build/deb
VERSION = $(shell ./gxterm -version | cut -d' ' -f2)
deb: gxterm
	rm -rf $(DEB)
	$(MAKE) -o gxterm install DESTDIR=$(DEB) PREFIX=/usr
	gzip -9n $(DEB)/usr/share/man/man1/gxterm.1
	mv $(DEB)/usr/share/zsh/site-functions $(DEB)/usr/share/zsh/vendor-completions
	install -Dm755 -t $(DEB)/DEBIAN packaging/debian/postinst packaging/debian/prerm
	sed "s/@VERSION@/$(VERSION)/" packaging/debian/changelog | gzip -9n > $(DEB)/usr/share/doc/gxterm/changelog.gz
	install -Dm644 packaging/debian/lintian-overrides $(DEB)/usr/share/lintian/overrides/gxterm
	cd $(DEB) && find usr -type f | sort | xargs md5sum > DEBIAN/md5sums
	sed -e "s/@VERSION@/$(VERSION)/" -e "s/@ARCH@/$$(dpkg --print-architecture)/" \
		-e "s/@SIZE@/$$(du -sk $(DEB)/usr | cut -f1)/" packaging/debian/control > $(DEB)/DEBIAN/control
	chmod -R go+rX,go-w $(DEB)
	dpkg-deb --root-owner-group --build $(DEB) build
