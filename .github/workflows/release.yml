name: Release

on:
  push:
    tags: ['v*']

permissions: {}

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - uses: actions/setup-python@v5
        with:
          python-version: '3.13'
      - name: Check that the tag is the version
        run: |
          version=$(node --print 'require("./package.json").version')
          if [ "$GITHUB_REF_NAME" != "v$version" ]; then
            echo "::error file=package.json::The tag is $GITHUB_REF_NAME, but the version is $version."
            exit 1
          fi
      - name: Build the sdist, and the wheel from it
        run: |
          python -m pip install build
          python -m build
      - uses: actions/upload-artifact@v4
        with:
          name: dist
          path: dist
          if-no-files-found: error

  install:
    needs: build
    runs-on: ubuntu-latest
    timeout-minutes: 10
    # The runner has Node.js, and this image has none.
    container: python:3.10-slim
    strategy:
      matrix:
        suffix: [whl, tar.gz]
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: dist
          path: dist
      - name: Install with no Node.js
        env:
          SUFFIX: ${{ matrix.suffix }}
        run: |
          if command -v node; then
            echo "::error::Node.js is on the PATH, so this step would prove nothing."
            exit 1
          fi
          python -m pip install dist/*."$SUFFIX"
          jupyter labextension list 2>&1 | grep "jupyterlab-tabstops $GITHUB_REF_NAME .*enabled.*OK"
          jupyter server extension list 2>&1 | grep 'jupyterlab_tabstops.*OK'

  release:
    needs: install
    runs-on: ubuntu-latest
    timeout-minutes: 10
    # Only this job may write, and it runs none of the project's code.
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: dist
          path: dist
      - name: Attach both files to the tag's release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          if gh release view "$GITHUB_REF_NAME" > /dev/null 2>&1; then
            gh release upload "$GITHUB_REF_NAME" dist/*
          else
            gh release create "$GITHUB_REF_NAME" dist/* --verify-tag --generate-notes
          fi
