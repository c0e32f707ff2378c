# Copy this to .github/workflows/ in a repository that holds your experiment and its baseline.
# Set the repository variable BACKHOP_IMAGE to where you pushed the image; see docs/docker.md.
name: routing regression
on: [push, pull_request]

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - name: Compare with the baseline
        env:
          IMAGE: ${{ vars.BACKHOP_IMAGE }}
        run: >
          docker run --rm --network none --user "$(id -u):$(id -g)" --volume "$PWD:/data" "$IMAGE"
          check experiment.yaml --baseline baseline.json --junit report.xml
      - if: always()
        uses: actions/upload-artifact@v6
        with:
          name: report
          path: report.xml
