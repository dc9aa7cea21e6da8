# This workflow has never been run: nothing is on a registry yet. Before its first run, the project
# must own the `@nemo-web` scope on npm, and have a token for it in the secret NPM_TOKEN.
name: Release

on: workflow_dispatch

concurrency: release

permissions:
  contents: write
  pull-requests: write

jobs:
  release:
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: bash .ci/run
      - name: Open a pull request with the next version, if there are changesets
        id: changesets
        uses: changesets/action@v1
        with:
          version: npm run changeset -- version
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
      - name: Publish the tarballs, once that pull request is merged
        if: steps.changesets.outputs.hasChangesets == 'false'
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
        run: |
          registry=$(npm config get registry)
          npm config set "${registry#*:}:_authToken" "$NPM_TOKEN"
          npm run pack
          for tarball in ./tarballs/*.tgz; do npm publish "$tarball" --access public; done
          npm run changeset -- tag
          git push --tags
