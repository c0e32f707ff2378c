# Copy this to .github/workflows/ in a repository that holds your program, experiment and baseline.
# Set the repository variable BACKHOP_DEV_IMAGE to where you pushed the image's dev target.
name: program regression
on: [push, pull_request]

jobs:
  check:
    runs-on: ubuntu-latest
    container: ${{ vars.BACKHOP_DEV_IMAGE }}
    steps:
      - uses: actions/checkout@v6
      - run: ./build
      - run: backhop check experiment.yaml --baseline baseline.json --out results --junit report.xml
      - if: always()
        uses: actions/upload-artifact@v6
        with:
          name: runs
          path: |
            report.xml
            results
