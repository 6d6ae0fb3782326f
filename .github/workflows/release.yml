# Builds and tries the packages of each platform. A tag also gets a draft release that holds them.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  # Debian has the DPF that the plugin for DAWs is built on, and a compiler for Windows.
  daw-plugin:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - uses: actions/checkout@v4
      - name: Build for Windows
        run: |
          .ci/install-packages openjdk-17-jdk-headless maven make g++ dpf-source g++-mingw-w64-x86-64-posix
          make -C daw-plugin windows
          mkdir parts
          cp -RL /usr/share/dpf parts/dpf
          cp -R daw-plugin/target/windows/daw-plugin parts/windows
      - uses: actions/upload-artifact@v4
        with:
          name: parts
          path: parts

  package:
    needs: daw-plugin
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: ubuntu-22.04
            install: sudo apt-get update && sudo apt-get install -y ./target/packages/*.deb
            amt: amt
          - os: macos-latest
            install: sudo installer -target / -pkg target/packages/*.pkg
            amt: amt
          - os: windows-2022
            # msiexec refuses a path that starts with a dot.
            install: msiexec //qn //i "$(cygpath -aw target/packages/*.msi)"
            amt: /c/Program Files/AMT Transcriber/amt.exe
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - uses: actions/download-artifact@v4
        with:
          name: parts
          path: parts
      - name: Build
        env:
          DPF: ${{ github.workspace }}/parts/dpf
          DAW_PLUGIN: ${{ runner.os == 'Windows' && 'parts/windows' || '' }}
        run: packaging/build -Pjsyn
      - name: Install
        run: ${{ matrix.install }}
      - name: Transcribe the demo
        env:
          AMT: ${{ matrix.amt }}
        run: |
          "$AMT" transcribe demo/demo.flac -o notes.csv
          test "$(wc -l <notes.csv)" -gt 8
          "$AMT" check demo/demo.flac --synth jsyn -o check.wav
      - uses: actions/upload-artifact@v4
        with:
          name: package-${{ matrix.os }}
          path: target/packages/*
          if-no-files-found: error

  release:
    if: github.ref_type == 'tag'
    needs: package
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          pattern: package-*
          merge-multiple: true
      - name: Draft the release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: gh release create "$GITHUB_REF_NAME" --draft --generate-notes ./*
