<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.phasorbench.PhasorBench</id>
  <name>PhasorBench</name>
  <summary>Test bench for synchrophasor estimators</summary>
  <summary xml:lang="zh_CN">同步相量估计算法测试平台</summary>
  <description>
    <p>
      Feed the built-in synchrophasor (PMU) algorithms, or your own in Python, C or Octave, with a generated signal or a
      recording, and watch them side by side against IEEE and GB limits.
    </p>
    <p>
      Run the test plan of IEC/IEEE 60255-118-1, grade a real PMU, read a fault, look into a capture or a historian's
      export, and save a report. A verdict certifies no device.
    </p>
  </description>
  <launchable type="desktop-id">phasorbench.desktop</launchable>
  <provides>
    <binary>phasorbench</binary>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="@PROJECT_VERSION@" date="@package_day@"/>
  </releases>
</component>
