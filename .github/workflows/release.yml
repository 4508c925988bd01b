# Builds an archive and a .vsix for each platform. A tag such as v0.1.0 also drafts a release.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        include:
          # The executable needs the glibc that it was built with, so these images are old ones.
          - { platform: linux-x64, runner: ubuntu-22.04 }
          - { platform: linux-arm64, runner: ubuntu-22.04-arm }
          - { platform: darwin-x64, runner: macos-15-intel }
          - { platform: darwin-arm64, runner: macos-15 }
          # Windows itself lacks the C runtime that the executable would otherwise load.
          - { platform: win32-x64, runner: windows-2022, rustflags: -Ctarget-feature=+crt-static }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 60
    env:
      CARGO_PROFILE_RELEASE_STRIP: symbols
      RUSTFLAGS: ${{ matrix.rustflags }}
    steps:
      # The library and the manual are compiled in, and must be the same on every platform.
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - run: rustup toolchain install stable --profile minimal --no-self-update
      - run: rustup default stable
      - name: Compare the tag with the versions
        if: github.ref_type == 'tag'
        shell: bash
        run: |
          crate=$(cargo pkgid --package liquid-analyzer)
          extension=$(node --print 'require("./editors/vscode/package.json").version')
          echo "The crate is $crate, and the extension is $extension."
          test "v${crate##*[#@]}" = "$GITHUB_REF_NAME"
          test "v$extension" = "$GITHUB_REF_NAME"
      - run: cargo xtask archive
      - run: cargo xtask vsix
      - run: mv target/liquid-analyzer.vsix target/liquid-analyzer-${{ matrix.platform }}.vsix
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.platform }}
          path: target/liquid-analyzer-*
          if-no-files-found: error

  draft:
    if: github.ref_type == 'tag'
    needs: package
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v5
        with:
          merge-multiple: true
      - run: sha256sum liquid-analyzer-* > SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes liquid-analyzer-* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
