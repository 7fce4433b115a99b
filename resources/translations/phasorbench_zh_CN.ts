<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
  <context>
    <name>PhasorBench</name>
    <message>
      <source>% of nominal</source>
      <translation>占额定值的 %</translation>
    </message>
    <message>
      <source>% of the step</source>
      <translation>占阶跃量的 %</translation>
    </message>
    <message>
      <source>%1 % tone at %2 Hz</source>
      <translation>%2 Hz 分量 %1 %</translation>
    </message>
    <message>
      <source>%1 %2</source>
      <translation>%1 %2</translation>
    </message>
    <message>
      <source>%1 %2 % left</source>
      <translation>%1 余 %2 %</translation>
    </message>
    <message>
      <source>%1 %2 at %3 Hz</source>
      <translation>%1 %2，%3 Hz</translation>
    </message>
    <message>
      <source>%1 %2× limit</source>
      <translation>%1 为限值 %2 倍</translation>
    </message>
    <message>
      <source>%1 (%2 at %3 of the limit)</source>
      <translation>%1（%2 为限值的 %3）</translation>
    </message>
    <message>
      <source>%1 (%2)</source>
      <translation>%1（%2）</translation>
    </message>
    <message>
      <source>%1 (%2, %3)</source>
      <translation>%1（%2，%3）</translation>
    </message>
    <message>
      <source>%1 (not tested: %2)</source>
      <translation>%1（未测试 %2）</translation>
    </message>
    <message>
      <source>%1 (only %2)</source>
      <translation>%1（仅%2）</translation>
    </message>
    <message>
      <source>%1 (provisional)</source>
      <translation>%1（暂定）</translation>
    </message>
    <message>
      <source>%1 Data frames kept in %2: %3.</source>
      <translation>%1 %2 中保留的数据帧：%3。</translation>
    </message>
    <message>
      <source>%1 Devices with some fault: %2 of %3.</source>
      <translation>%1 有问题的装置：%3 台中的 %2 台。</translation>
    </message>
    <message>
      <source>%1 Hz</source>
      <translation>%1 Hz</translation>
    </message>
    <message>
      <source>%1 Hz, %2, sampled at %3 Hz</source>
      <translation>%1 Hz，%2，采样率 %3 Hz</translation>
    </message>
    <message>
      <source>%1 Hz/s</source>
      <translation>%1 Hz/s</translation>
    </message>
    <message>
      <source>%1 If both measure one signal, a clock error of %2 µs would give that angle.</source>
      <translation>%1 若两者测的是同一信号，%2 µs 的时钟误差即可造成这一相角。</translation>
    </message>
    <message>
      <source>%1 It is the strongest of %2 modes.</source>
      <translation>%1 它是 %2 个模态中最强的。</translation>
    </message>
    <message>
      <source>%1 That is for %2 s to %3 s: the range holds a jump, or a swing's start or end.</source>
      <translation>%1 此结果针对 %2 s 至 %3 s：所选范围内有跳变，或有振荡的起点或终点。</translation>
    </message>
    <message>
      <source>%1 The commands `phasors`, `quality` and `oscillation` take it.</source>
      <translation>%1 命令 `phasors`、`quality` 和 `oscillation` 可以处理它。</translation>
    </message>
    <message>
      <source>%1 The fit explains %2 % of the movement.</source>
      <translation>%1 拟合解释了 %2 % 的变动。</translation>
    </message>
    <message>
      <source>%1 The option is %2.</source>
      <translation>%1 对应的选项是 %2。</translation>
    </message>
    <message>
      <source>%1 a second for %2 s at each point</source>
      <translation>每秒 %1 个，每点 %2 s</translation>
    </message>
    <message>
      <source>%1 a second, from %2 s to %3 s</source>
      <translation>每秒 %1 个，从 %2 s 至 %3 s</translation>
    </message>
    <message>
      <source>%1 a second, from %2 to %3 s</source>
      <translation>每秒 %1 次，从 %2 s 到 %3 s</translation>
    </message>
    <message>
      <source>%1 a second, on %2 test signals</source>
      <translation>每秒 %1 个，共 %2 个测试信号</translation>
    </message>
    <message>
      <source>%1 agrees with the waveform: %2, against a guide of %3 %</source>
      <translation>%1 与波形相符：%2，参考限值为 %3 %</translation>
    </message>
    <message>
      <source>%1 already holds a plan. Choose another folder.</source>
      <translation>%1 中已有测试方案。请另选文件夹。</translation>
    </message>
    <message>
      <source>%1 analog, %2 digital</source>
      <translation>%1 个模拟量，%2 个开关量</translation>
    </message>
    <message>
      <source>%1 and %2 are both of %3. Give one file for each record.</source>
      <translation>%1 和 %2 都对应 %3。每个记录只能给出一个文件。</translation>
    </message>
    <message>
      <source>%1 as phases A, B, C</source>
      <translation>%1 作为 A、B、C 相</translation>
    </message>
    <message>
      <source>%1 at 5 Hz with a 5 % third harmonic at 60 dB. The paper prints that harmonic at the fundamental's frequency.</source>
      <translation>5 Hz %1，含 5 % 三次谐波，信噪比 60 dB。论文将该谐波误印为基波频率。</translation>
    </message>
    <message>
      <source>%1 at order %2</source>
      <translation>%2 次处为 %1</translation>
    </message>
    <message>
      <source>%1 better</source>
      <translation>%1 项变好</translation>
    </message>
    <message>
      <source>%1 bytes came within %2 s, but not the frame that was asked for. Is that a port for C37.118.2?</source>
      <translation>%2 s 内收到 %1 字节，但没有所请求的帧。这是 C37.118.2 的端口吗？</translation>
    </message>
    <message>
      <source>%1 cannot be graded: none of its %2 frames is both valid and within the waveform.</source>
      <translation>%1 无法评定：%2 帧中没有一帧既有效又落在波形之内。</translation>
    </message>
    <message>
      <source>%1 cannot be judged on this waveform: %2, but the best estimator's is %3 % at that percentile too</source>
      <translation>%1 无法用此波形评判：%2，但最好的估计器在该百分位也达 %3 %</translation>
    </message>
    <message>
      <source>%1 cannot be listened on (%2).</source>
      <translation>无法监听 %1（%2）。</translation>
    </message>
    <message>
      <source>%1 cannot be unpacked (%2).</source>
      <translation>无法解压 %1（%2）。</translation>
    </message>
    <message>
      <source>%1 cannot run: %2</source>
      <translation>%1 无法运行：%2</translation>
    </message>
    <message>
      <source>%1 channels of %2 samples are over the limit of %3 channels and %4 million values.</source>
      <translation>%1 个通道、每个 %2 个采样点，超过了 %3 个通道和 %4 百万个值的上限。</translation>
    </message>
    <message>
      <source>%1 class %2</source>
      <translation>%1 %2 类</translation>
    </message>
    <message>
      <source>%1 could have started at %2 or at %3. Give the second that it started on (%4).</source>
      <translation>%1 可能起始于 %2，也可能起始于 %3。请给出起始的整秒（%4）。</translation>
    </message>
    <message>
      <source>%1 could not be started. Is it installed?</source>
      <translation>无法启动 %1。是否已安装？</translation>
    </message>
    <message>
      <source>%1 does not agree with the waveform: %2</source>
      <translation>%1 与波形不符：%2</translation>
    </message>
    <message>
      <source>%1 does not agree with the waveform: %2, against a guide of %3 %</source>
      <translation>%1 与波形不符：%2，参考限值为 %3 %</translation>
    </message>
    <message>
      <source>%1 does not apply: %2.</source>
      <translation>%1 不适用：%2。</translation>
    </message>
    <message>
      <source>%1 does not look like a %2 Hz waveform; its estimates may mean nothing.</source>
      <translation>%1 不像 %2 Hz 的波形；其估计结果可能没有意义。</translation>
    </message>
    <message>
      <source>%1 failed: %2</source>
      <translation>%1 运行失败：%2</translation>
    </message>
    <message>
      <source>%1 files</source>
      <translation>%1 个文件</translation>
    </message>
    <message>
      <source>%1 flagged or empty</source>
      <translation>%1 帧被标记或为空</translation>
    </message>
    <message>
      <source>%1 frames were due: %2 missing, %3 invalid, %4 not synchronised.</source>
      <translation>应有 %1 帧：缺失 %2，无效 %3，未同步 %4。</translation>
    </message>
    <message>
      <source>%1 frames, %2 a second. Devices: %3. Phasors: %4.</source>
      <translation>%1 帧，每秒 %2 帧。装置：%3。相量：%4。</translation>
    </message>
    <message>
      <source>%1 frames, from %2 s to %3 s of the waveform.</source>
      <translation>共 %1 帧，位于波形的 %2 s 至 %3 s。</translation>
    </message>
    <message>
      <source>%1 frames/s</source>
      <translation>%1 帧/秒</translation>
    </message>
    <message>
      <source>%1 frozen</source>
      <translation>%1 帧冻结</translation>
    </message>
    <message>
      <source>%1 goes to 0</source>
      <translation>%1 变为 0</translation>
    </message>
    <message>
      <source>%1 goes to 1</source>
      <translation>%1 变为 1</translation>
    </message>
    <message>
      <source>%1 harmonics</source>
      <translation>%1 个谐波</translation>
    </message>
    <message>
      <source>%1 has a typical worst %2 of %3.</source>
      <translation>%1 的典型最差 %2 为 %3。</translation>
    </message>
    <message>
      <source>%1 has invalid reports at %2 of the points; its errors there cover only the valid ones.</source>
      <translation>%1 在 %2 个点上有无效报告；这些点的误差只包含有效报告。</translation>
    </message>
    <message>
      <source>%1 has no estimate for %2 of %3 reports, so it is not counted as within the limits.</source>
      <translation>%1 在 %3 个报告中有 %2 个没有估计值，因此不算作在限值之内。</translation>
    </message>
    <message>
      <source>%1 has no estimate for %2 of %3 reports.</source>
      <translation>%1 在 %3 个报告中有 %2 个没有估计值。</translation>
    </message>
    <message>
      <source>%1 has no limit to be held to here: %2</source>
      <translation>%1 在此没有可对照的限值：%2</translation>
    </message>
    <message>
      <source>%1 has no limits for %2 reports a second at %3 Hz; its rates are %4.</source>
      <translation>%1 在 %3 Hz 下没有每秒 %2 帧的限值；其速率为 %4。</translation>
    </message>
    <message>
      <source>%1 has no limits for a %2 Hz system, only for %3 Hz.</source>
      <translation>%1 没有 %2 Hz 系统的限值，只有 %3 Hz 的。</translation>
    </message>
    <message>
      <source>%1 has no limits for this signal.</source>
      <translation>%1 对该信号没有限值。</translation>
    </message>
    <message>
      <source>%1 has no setting %2; its settings are %3.</source>
      <translation>%1 没有设置 %2；其设置有 %3。</translation>
    </message>
    <message>
      <source>%1 has no settings.</source>
      <translation>%1 没有设置项。</translation>
    </message>
    <message>
      <source>%1 has no test %2. Its tests are %3.</source>
      <translation>%1 没有测试 %2。其测试有 %3。</translation>
    </message>
    <message>
      <source>%1 holds phasors alone, and this needs samples.</source>
      <translation>%1 只含相量，而此操作需要采样值。</translation>
    </message>
    <message>
      <source>%1 holds phasors alone, and this needs the samples of a waveform.</source>
      <translation>%1 只含相量，而此处需要波形的采样。</translation>
    </message>
    <message>
      <source>%1 holds phasors. Grade them against %2, which stays open?</source>
      <translation>%1 含有相量。是否以 %2 为准评定它们？该录波保持打开。</translation>
    </message>
    <message>
      <source>%1 in column %2 is not a number.</source>
      <translation>第 %2 列的 %1 不是数字。</translation>
    </message>
    <message>
      <source>%1 in column %2 is not a time.</source>
      <translation>第 %2 列的 %1 不是时间。</translation>
    </message>
    <message>
      <source>%1 in column %2 is not the milliseconds of a second.</source>
      <translation>第 %2 列的 %1 不是一秒内的毫秒数。</translation>
    </message>
    <message>
      <source>%1 is already in use. Choose another port.</source>
      <translation>%1 已被占用。请选择其他端口。</translation>
    </message>
    <message>
      <source>%1 is at %2 s, after the events repeat at %3 s. Lengthen repeat_s, or set it to 0.</source>
      <translation>%1位于 %2 s，晚于事件在 %3 s 的重复。请加大 repeat_s，或将其设为 0。</translation>
    </message>
    <message>
      <source>%1 is given more than once.</source>
      <translation>%1 给出了不止一次。</translation>
    </message>
    <message>
      <source>%1 is held against %2.</source>
      <translation>%1 与 %2 对比。</translation>
    </message>
    <message>
      <source>%1 is in %2, and the plan plays volts. Choose another phasor (%3), or say what it reads for each volt (%4).</source>
      <translation>%1 的单位是 %2，而方案回放的是电压。请另选相量（%3），或给出每伏对应的读数（%4）。</translation>
    </message>
    <message>
      <source>%1 is in %2, so it is no current.</source>
      <translation>%1 的单位是 %2，不是电流。</translation>
    </message>
    <message>
      <source>%1 is in %2, so it is no voltage.</source>
      <translation>%1 的单位是 %2，不是电压。</translation>
    </message>
    <message>
      <source>%1 is not HOST:PORT with a port from 1 to 65535, such as 192.0.2.7:4712 or [::1]:4712.</source>
      <translation>%1 不是端口为 1 至 65535 的 HOST:PORT，例如 192.0.2.7:4712 或 [::1]:4712。</translation>
    </message>
    <message>
      <source>%1 is not a STAT word. If column %2 holds something else, say so (%3).</source>
      <translation>%1 不是 STAT 字。若第 %2 列是别的内容，请指明（%3）。</translation>
    </message>
    <message>
      <source>%1 is not a recording of samples.</source>
      <translation>%1 不是采样录波。</translation>
    </message>
    <message>
      <source>%1 is not an IP address to listen on. Give one of this computer's, such as 127.0.0.1.</source>
      <translation>%1 不是可监听的 IP 地址。请给出本机的地址，例如 127.0.0.1。</translation>
    </message>
    <message>
      <source>%1 is not in the baseline.</source>
      <translation>基线中没有 %1。</translation>
    </message>
    <message>
      <source>%1 is not set.</source>
      <translation>%1 未设置。</translation>
    </message>
    <message>
      <source>%1 is not the number of one of its %2 digital channels, nor the name of just one.</source>
      <translation>%1 既不是其 %2 个开关量通道之一的编号，也不是唯一的通道名称。</translation>
    </message>
    <message>
      <source>%1 is over the limits of %2: its %3 reaches %4 % of the limit</source>
      <translation>%1 超出 %2 的限值：其 %3 达到限值的 %4 %</translation>
    </message>
    <message>
      <source>%1 is provisional: its limits have not been checked against the standard's text.</source>
      <translation>%1 为暂定：其限值尚未与标准原文核对。</translation>
    </message>
    <message>
      <source>%1 is taken to start with %2, written with a decimal comma.</source>
      <translation>%1 按以 %2 开头处理，该数以逗号作小数点。</translation>
    </message>
    <message>
      <source>%1 is too short for any estimate: it has %2 cycles, and no estimator's window fits around a report.</source>
      <translation>%1 太短，无法做出任何估计：它只有 %2 个周波，任何估计器的窗都放不下。</translation>
    </message>
    <message>
      <source>%1 is within the limits of %2 in what it reports, but its %3 cannot be tested</source>
      <translation>%1 所报告的量在 %2 的限值之内，但其 %3 无法测试</translation>
    </message>
    <message>
      <source>%1 is within the limits of %2: its %3 reaches %4 % of the limit</source>
      <translation>%1 在 %2 的限值之内：其 %3 达到限值的 %4 %</translation>
    </message>
    <message>
      <source>%1 leads with a typical worst %2 of %3.</source>
      <translation>%1 领先，典型最差 %2 为 %3。</translation>
    </message>
    <message>
      <source>%1 leaves out ROCOF, so RFE is not tested.</source>
      <translation>%1 未给出频率变化率，因此未测试 RFE。</translation>
    </message>
    <message>
      <source>%1 leaves out the frequency, so FE is not tested.</source>
      <translation>%1 未给出频率，因此未测试 FE。</translation>
    </message>
    <message>
      <source>%1 lines</source>
      <translation>%1 限值线</translation>
    </message>
    <message>
      <source>%1 min %2 s</source>
      <translation>%1 分 %2 秒</translation>
    </message>
    <message>
      <source>%1 missing</source>
      <translation>%1 帧缺失</translation>
    </message>
    <message>
      <source>%1 must be %2, not %3.</source>
      <translation>%1 必须是%2，不能是 %3。</translation>
    </message>
    <message>
      <source>%1 must be one of the estimators that are compared.</source>
      <translation>%1 必须是参与比较的估计器之一。</translation>
    </message>
    <message>
      <source>%1 of %2</source>
      <translation>%1 / %2</translation>
    </message>
    <message>
      <source>%1 of each family from seed %2, with noise at %3 dB</source>
      <translation>每族 %1 个，种子从 %2 起，信噪比 %3 dB</translation>
    </message>
    <message>
      <source>%1 of its %2 frames are invalid or missing</source>
      <translation>其 %2 帧中有 %1 帧无效或缺失</translation>
    </message>
    <message>
      <source>%1 of the %2</source>
      <translation>%2的%1</translation>
    </message>
    <message>
      <source>%1 off</source>
      <translation>相差 %1</translation>
    </message>
    <message>
      <source>%1 on a %2 Hz system, %3</source>
      <translation>%1，%2 Hz 系统，%3</translation>
    </message>
    <message>
      <source>%1 or %2</source>
      <translation>%1 或 %2</translation>
    </message>
    <message>
      <source>%1 out of sync</source>
      <translation>%1 帧失步</translation>
    </message>
    <message>
      <source>%1 points a second, of estimators built for %2 reports a second</source>
      <translation>每秒 %1 点，算法按每秒 %2 次报告设计</translation>
    </message>
    <message>
      <source>%1 publications</source>
      <translation>%1 篇文献</translation>
    </message>
    <message>
      <source>%1 reaches %2 Hz, at or above the Nyquist frequency of %3 Hz, and would alias. Sample faster than %4 Hz, or remove it.</source>
      <translation>%1达到 %2 Hz，不低于奈奎斯特频率 %3 Hz，将发生混叠。请使采样率高于 %4 Hz，或将其删除。</translation>
    </message>
    <message>
      <source>%1 reaches %2; its limit is %3.</source>
      <translation>%1 达到 %2；其限值为 %3。</translation>
    </message>
    <message>
      <source>%1 s</source>
      <translation>%1 秒</translation>
    </message>
    <message>
      <source>%1 s after %2</source>
      <translation>%2 之后 %1 秒</translation>
    </message>
    <message>
      <source>%1 s at %2 reports a second is over the limit of %3 million reports. Lower the rate or take a shorter range.</source>
      <translation>%1 s、每秒 %2 个报告，超过了 %3 百万个报告的上限。请降低速率或缩短范围。</translation>
    </message>
    <message>
      <source>%1 samples, %2 a second. Channels: %3.</source>
      <translation>%1 个采样，每秒 %2 个。通道：%3。</translation>
    </message>
    <message>
      <source>%1 starts at %2 in %3 (%4).</source>
      <translation>%1 在 %3 中起始于 %2（%4）。</translation>
    </message>
    <message>
      <source>%1 values agree (✓), %2 lie within the spread of random runs (≈), and %3 differ (✗).</source>
      <translation>%1 个数值相符（✓），%2 个位于随机运行的范围内（≈），%3 个不符（✗）。</translation>
    </message>
    <message>
      <source>%1 with a clock fault</source>
      <translation>%1 帧时钟故障</translation>
    </message>
    <message>
      <source>%1 worse</source>
      <translation>%1 项变差</translation>
    </message>
    <message>
      <source>%1 would unpack to %2 bytes; the limit is %3 MB.</source>
      <translation>%1 解压后有 %2 字节；上限为 %3 MB。</translation>
    </message>
    <message>
      <source>%1 − %2</source>
      <translation>%1 − %2</translation>
    </message>
    <message>
      <source>%1, %2 %3: not tested. %4</source>
      <translation>%1，%2 %3：未测试。%4</translation>
    </message>
    <message>
      <source>%1, as a guide</source>
      <translation>%1，仅供参考</translation>
    </message>
    <message>
      <source>%1, as a guide. The signal is outside every test: %2.</source>
      <translation>%1，仅供参考。该信号不属于任何测试：%2。</translation>
    </message>
    <message>
      <source>%1, at %2 Hz, %3 reports a second and %4 V.</source>
      <translation>%1，%2 Hz，每秒 %3 帧，%4 V。</translation>
    </message>
    <message>
      <source>%1, changes at %2 s</source>
      <translation>%1，在 %2 s 变位</translation>
    </message>
    <message>
      <source>%1, class %2</source>
      <translation>%1，%2 类</translation>
    </message>
    <message>
      <source>%1, firmware %2</source>
      <translation>%1，固件 %2</translation>
    </message>
    <message>
      <source>%1, less that of %2</source>
      <translation>%1，减去 %2 的值</translation>
    </message>
    <message>
      <source>%1, line %2: %3</source>
      <translation>%1，第 %2 行：%3</translation>
    </message>
    <message>
      <source>%1, not %2</source>
      <translation>%1，而非%2</translation>
    </message>
    <message>
      <source>%1, stays %2</source>
      <translation>%1，保持 %2</translation>
    </message>
    <message>
      <source>%1, which declined %2 of %3 reports</source>
      <translation>%1（在 %3 个报告中放弃了 %2 个）</translation>
    </message>
    <message>
      <source>%1-bit ADC</source>
      <translation>%1 位 ADC</translation>
    </message>
    <message>
      <source>%1.</source>
      <translation>%1。</translation>
    </message>
    <message>
      <source>%1: %2</source>
      <translation>%1：%2</translation>
    </message>
    <message>
      <source>%1: %2 % of %3 frames are available; %4.</source>
      <translation>%1：%3 帧中 %2 % 可用；%4。</translation>
    </message>
    <message>
      <source>%1: %2 (%3).</source>
      <translation>%1：%2（%3）。</translation>
    </message>
    <message>
      <source>%1: %2 is set twice.</source>
      <translation>%1：%2 被设置了两次。</translation>
    </message>
    <message>
      <source>%1: %2 must be %3, not %4.</source>
      <translation>%1：%2 必须是%3，不能是 %4。</translation>
    </message>
    <message>
      <source>%1: %2 of %3 points were not played, or lie beyond the device's frames.</source>
      <translation>%1：%3 个测试点中有 %2 个未回放，或在装置数据帧的范围之外。</translation>
    </message>
    <message>
      <source>%1: %2. %3</source>
      <translation>%1：%2。%3</translation>
    </message>
    <message>
      <source>%1: all %2 frames are there and valid.</source>
      <translation>%1：全部 %2 帧齐全且有效。</translation>
    </message>
    <message>
      <source>%1: expected FROM:TO:STEP or a list of values, found %2.</source>
      <translation>%1：应为 FROM:TO:STEP 或数值列表，实为 %2。</translation>
    </message>
    <message>
      <source>%1: expected key=value, not %2.</source>
      <translation>%1：应为 key=value，而非 %2。</translation>
    </message>
    <message>
      <source>%1: limits of “%2”</source>
      <translation>%1：“%2”的限值</translation>
    </message>
    <message>
      <source>%1: limits of “%2”, as a guide: no point is within that test.</source>
      <translation>%1：“%2”的限值，仅供参考：没有任何点属于该测试。</translation>
    </message>
    <message>
      <source>%1: limits of “%2”.</source>
      <translation>%1：“%2”的限值。</translation>
    </message>
    <message>
      <source>%1: not tested. %2</source>
      <translation>%1：未测试。%2</translation>
    </message>
    <message>
      <source>%1: over %2 frames, TPE is %3 on average, %4 at the 95th percentile and %5 at worst.</source>
      <translation>%1：在 %2 帧中，TPE 平均为 %3，第 95 百分位为 %4，最大为 %5。</translation>
    </message>
    <message>
      <source>%1: response-time thresholds of “%2”</source>
      <translation>%1：“%2”的响应时间阈值</translation>
    </message>
    <message>
      <source>%1: the device was not synchronised in %2 frames, so it cannot pass.</source>
      <translation>%1：装置有 %2 帧未同步，因此不能判为通过。</translation>
    </message>
    <message>
      <source>%1: the largest share of any of its limits that is used.</source>
      <translation>%1：占其各限值的最大比例。</translation>
    </message>
    <message>
      <source>%1: the step must lead from FROM to TO in fewer than %2 values.</source>
      <translation>%1：步长必须能从 FROM 到达 TO，且取值少于 %2 个。</translation>
    </message>
    <message>
      <source>%1; and %2.</source>
      <translation>%1；且%2。</translation>
    </message>
    <message>
      <source>%1; but %2.</source>
      <translation>%1；但%2。</translation>
    </message>
    <message>
      <source>%1; the margin leaves out the ramp's ends.</source>
      <translation>%1；裕度不含斜坡两端。</translation>
    </message>
    <message>
      <source>&amp;About PhasorBench</source>
      <translation>关于 PhasorBench(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;Axis ranges…</source>
      <translation>坐标范围(&amp;A)…</translation>
    </message>
    <message>
      <source>&amp;Copy</source>
      <translation>复制(&amp;C)</translation>
    </message>
    <message>
      <source>&amp;Copy image</source>
      <translation>复制图像(&amp;C)</translation>
    </message>
    <message>
      <source>&amp;Cursors</source>
      <translation>游标</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>编辑(&amp;E)</translation>
    </message>
    <message>
      <source>&amp;Explain this column</source>
      <translation>解释此列(&amp;E)</translation>
    </message>
    <message>
      <source>&amp;Export as a figure…</source>
      <translation>导出为插图(&amp;E)…</translation>
    </message>
    <message>
      <source>&amp;Export report…</source>
      <translation>导出报告(&amp;E)…</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>文件(&amp;F)</translation>
    </message>
    <message>
      <source>&amp;Fit</source>
      <translation>适应</translation>
    </message>
    <message>
      <source>&amp;Fit the vertical axis to the data</source>
      <translation>纵轴自动适应数据(&amp;F)</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>帮助(&amp;H)</translation>
    </message>
    <message>
      <source>&amp;Load a standard…</source>
      <translation>加载标准(&amp;L)…</translation>
    </message>
    <message>
      <source>&amp;Manual</source>
      <translation>手册(&amp;M)</translation>
    </message>
    <message>
      <source>&amp;New project</source>
      <translation>新建项目(&amp;N)</translation>
    </message>
    <message>
      <source>&amp;One column</source>
      <translation>单栏(&amp;O)</translation>
    </message>
    <message>
      <source>&amp;Open…</source>
      <translation>打开(&amp;O)…</translation>
    </message>
    <message>
      <source>&amp;Pause</source>
      <translation>暂停</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>退出(&amp;Q)</translation>
    </message>
    <message>
      <source>&amp;Redo</source>
      <translation>重做(&amp;R)</translation>
    </message>
    <message>
      <source>&amp;Rename</source>
      <translation>重命名(&amp;R)</translation>
    </message>
    <message>
      <source>&amp;Run</source>
      <translation>运行</translation>
    </message>
    <message>
      <source>&amp;Save as LaTeX…</source>
      <translation>另存为 LaTeX(&amp;S)…</translation>
    </message>
    <message>
      <source>&amp;Save as PNG, SVG or CSV…</source>
      <translation>保存为 PNG、SVG 或 CSV(&amp;S)…</translation>
    </message>
    <message>
      <source>&amp;Save project</source>
      <translation>保存项目(&amp;S)</translation>
    </message>
    <message>
      <source>&amp;Save…</source>
      <translation>保存(&amp;S)…</translation>
    </message>
    <message>
      <source>&amp;Sort by this column</source>
      <translation>按此列排序(&amp;S)</translation>
    </message>
    <message>
      <source>&amp;Theme</source>
      <translation>主题(&amp;T)</translation>
    </message>
    <message>
      <source>&amp;Two columns</source>
      <translation>双栏(&amp;T)</translation>
    </message>
    <message>
      <source>&amp;Undo</source>
      <translation>撤销(&amp;U)</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>视图(&amp;V)</translation>
    </message>
    <message>
      <source>&amp;Write to a folder…</source>
      <translation>写入文件夹(&amp;W)…</translation>
    </message>
    <message>
      <source>(guide)</source>
      <translation>（参考）</translation>
    </message>
    <message>
      <source>0 for a sag that stays.</source>
      <translation>0 表示暂降一直持续。</translation>
    </message>
    <message>
      <source>0 marks a frame as invalid, unless the heading says that it is an error flag or STAT. It may be absent.</source>
      <translation>0 表示该帧无效，除非表头表明它是错误标志或 STAT。此列可以没有。</translation>
    </message>
    <message>
      <source>1 Blackman; 2 polynomial window; 3 and 4 add a ROCOF correction; 5 also fits the windows to the frequency.</source>
      <translation>1 为 Blackman 窗；2 为多项式窗；3 和 4 增加频率变化率校正；5 还使窗长适应频率。</translation>
    </message>
    <message>
      <source>1 phase</source>
      <translation>单相</translation>
    </message>
    <message>
      <source>10 to 50 %</source>
      <translation>10 至 50 %</translation>
    </message>
    <message>
      <source>120 to 200 %</source>
      <translation>120 至 200 %</translation>
    </message>
    <message>
      <source>127.0.0.1 admits this computer alone; 0.0.0.0 admits anyone who can reach it.</source>
      <translation>127.0.0.1 只允许本机连接；0.0.0.0 允许任何能访问本机的人连接。</translation>
    </message>
    <message>
      <source>2/N gives a peak value, which equation 12 divides by an RMS one. The bench uses √2/N.</source>
      <translation>2/N 得到的是峰值，而式 12 将其除以有效值。本平台采用 √2/N。</translation>
    </message>
    <message>
      <source>3 phases</source>
      <translation>三相</translation>
    </message>
    <message>
      <source>45 to 55 Hz meets IEEE C37.118.1-2011: %1 (%2)</source>
      <translation>45 至 55 Hz 满足 IEEE C37.118.1-2011：%1（%2）</translation>
    </message>
    <message>
      <source>4712 is usual for TCP, and 4713 for UDP.</source>
      <translation>TCP 通常为 4712，UDP 通常为 4713。</translation>
    </message>
    <message>
      <source>4712 is usual, and 0 takes a free one.</source>
      <translation>通常为 4712；0 表示任选一个空闲端口。</translation>
    </message>
    <message>
      <source>50 to 120 %</source>
      <translation>50 至 120 %</translation>
    </message>
    <message>
      <source>50.5 Hz with a 5 % third harmonic at 50 dB. Phase is drawn as in the paper, against each method's own carrier; as synchrophasors the two agree, and both slope.</source>
      <translation>50.5 Hz，含 5 % 三次谐波，信噪比 50 dB。相位按论文的方式相对于各方法自身的载波绘制；作为同步相量时两者一致，且都有斜率。</translation>
    </message>
    <message>
      <source>A %1 s, B %2 s, B − A %3</source>
      <translation>A %1 s，B %2 s，B − A %3</translation>
    </message>
    <message>
      <source>A 10 % tone below the band that class M must pass.</source>
      <translation>位于 M 类通带之下的 10 % 干扰分量。</translation>
    </message>
    <message>
      <source>A balanced three-phase input, as the standard prescribes.</source>
      <translation>按标准的测试方式：平衡输入的正序。</translation>
    </message>
    <message>
      <source>A channel is chosen twice.</source>
      <translation>同一通道被选了两次。</translation>
    </message>
    <message>
      <source>A configuration frame came in pieces, and not all of them could be joined.</source>
      <translation>一个配置帧分片到达，但无法将各分片全部拼合。</translation>
    </message>
    <message>
      <source>A configuration frame has a time base of 0.</source>
      <translation>一个配置帧的时间基数为 0。</translation>
    </message>
    <message>
      <source>A configuration frame's size does not fit the channels that it lists.</source>
      <translation>一个配置帧的长度与其列出的通道不符。</translation>
    </message>
    <message>
      <source>A fault current of five times the load, with a decaying offset, cleared after 0.4 s.</source>
      <translation>五倍于负荷的故障电流，含衰减直流，0.4 s 后切除。</translation>
    </message>
    <message>
      <source>A fault current of ten times the load, almost fully offset.</source>
      <translation>十倍于负荷的故障电流，几乎完全偏移。</translation>
    </message>
    <message>
      <source>A fault nearby: half the voltage, 30° behind, for 150 ms.</source>
      <translation>近处故障：电压减半，滞后 30°，持续 150 ms。</translation>
    </message>
    <message>
      <source>A feeder with six harmonics, two interharmonics, DC and noise.</source>
      <translation>含六个谐波、两个间谐波、直流和噪声的馈线。</translation>
    </message>
    <message>
      <source>A flux, as a share of the peak flux of the set magnitude.</source>
      <translation>磁通，以设定幅值的峰值磁通为基准。</translation>
    </message>
    <message>
      <source>A frame of %1 bytes is over the limit of C37.118.2, which is %2.</source>
      <translation>%1 字节的帧超过了 C37.118.2 的上限 %2。</translation>
    </message>
    <message>
      <source>A frame's arrival by this computer's clock, less its stamp. It includes the network, and is only as good as that clock.</source>
      <translation>按本机时钟的帧到达时刻减去其时标。它包含网络延时，准确度取决于本机时钟。</translation>
    </message>
    <message>
      <source>A gain of %1 and an angle of %2° leave %3 %; no shift in time explains that.</source>
      <translation>扣除增益 %1 和相角 %2° 后剩余 %3 %；时间偏移无法解释这一部分。</translation>
    </message>
    <message>
      <source>A gain of %1, an angle of %2° and a time offset of %3 ms leave %4 %.</source>
      <translation>扣除增益 %1、相角 %2° 和时间偏移 %3 ms 后剩余 %4 %。</translation>
    </message>
    <message>
      <source>A grid in distress: off nominal, swinging and distorted at once.</source>
      <translation>处于扰动中的电网：频偏、振荡和畸变同时存在。</translation>
    </message>
    <message>
      <source>A growing oscillation at %1 Hz, with a damping ratio of %2 %.</source>
      <translation>%1 Hz 的增幅振荡，阻尼比 %2 %。</translation>
    </message>
    <message>
      <source>A growing tone's full size</source>
      <translation>增长分量达到满幅的时刻</translation>
    </message>
    <message>
      <source>A harmonic's multiple of the fundamental frequency. Its size is RMS, or a percentage of the fundamental's.</source>
      <translation>谐波频率相对基波频率的倍数。其大小为有效值，或占基波的百分比。</translation>
    </message>
    <message>
      <source>A higher gain answers sooner, and passes more of the harmonics.</source>
      <translation>增益越高，响应越快，通过的谐波也越多。</translation>
    </message>
    <message>
      <source>A light load on a large CT: noise at 40 dB.</source>
      <translation>大变比电流互感器上的轻载：信噪比 40 dB。</translation>
    </message>
    <message>
      <source>A logarithmic axis must start above zero.</source>
      <translation>对数坐标的起点必须大于零。</translation>
    </message>
    <message>
      <source>A logarithmic axis shows the size of an error; what is smaller than the axis lies on its lower edge, under a triangle. An implied line follows from the standard's other limits. The two short charts are a close-up of the worst TPE; the difference signal is the samples less each reported sinusoid.</source>
      <translation>对数坐标显示误差的大小；小于坐标范围的值位于其下边缘，并以三角形标出。“推算”线由标准的其他限值得出。两幅短时图是最大 TPE 处的局部放大；差值信号是采样值减去各报告的正弦波。</translation>
    </message>
    <message>
      <source>A long Hamming low-pass filter chosen by the reporting rate. It is made for three phases.</source>
      <translation>按报告速率选取的长汉明低通滤波器。为三相而设计。</translation>
    </message>
    <message>
      <source>A misprint, it seems: a tenth of the printed value agrees.</source>
      <translation>似为印刷错误：印刷值的十分之一相符。</translation>
    </message>
    <message>
      <source>A misprint, it seems: it agrees but for its first digit.</source>
      <translation>似为印刷错误：除首位数字外相符。</translation>
    </message>
    <message>
      <source>A misprint, it seems: it agrees with two digits swapped.</source>
      <translation>似为印刷错误：对调两位数字后相符。</translation>
    </message>
    <message>
      <source>A phase jump</source>
      <translation>相位跳变</translation>
    </message>
    <message>
      <source>A phase jump of 0.3 rad, after which the frequency falls by 1 Hz/s.</source>
      <translation>相位跳变 0.3 rad，随后频率以 1 Hz/s 下降。</translation>
    </message>
    <message>
      <source>A pure tone half a hertz above nominal.</source>
      <translation>比额定频率高半赫兹的纯正弦。</translation>
    </message>
    <message>
      <source>A record for each test</source>
      <translation>每项测试一个记录</translation>
    </message>
    <message>
      <source>A report of a smaller magnitude, RMS in the channel's unit, is invalid. So is one on a line where no fundamental stands out, whatever its size.</source>
      <translation>幅值（有效值，以通道单位计）小于此值的报告无效。线路上没有明显基波时，无论大小，报告也无效。</translation>
    </message>
    <message>
      <source>A result within this of its limit is undecided. 0 if it is not known.</source>
      <translation>与限值之差在此范围内的结果无法判定。未知时填 0。</translation>
    </message>
    <message>
      <source>A ring marks a report that is valid, but that its estimator doubts.</source>
      <translation>圆圈标出有效、但算法自认存疑的结果。</translation>
    </message>
    <message>
      <source>A scenario has no parameter %1. It has %2.</source>
      <translation>场景没有参数 %1。它有 %2。</translation>
    </message>
    <message>
      <source>A second</source>
      <translation>每秒</translation>
    </message>
    <message>
      <source>A second phasor of the file, to hold the chosen one against.</source>
      <translation>文件中的另一个相量，用来与所选相量对照。</translation>
    </message>
    <message>
      <source>A setting of your own estimator.</source>
      <translation>自定义估计器的一项设置。</translation>
    </message>
    <message>
      <source>A spreadsheet saves only what it shows: open the original file, or format the times as yyyy-mm-dd hh:mm:ss.000 before saving.</source>
      <translation>电子表格只保存所显示的内容：请打开原始文件，或在保存前将时间格式设为 yyyy-mm-dd hh:mm:ss.000。</translation>
    </message>
    <message>
      <source>A steady tone off nominal. The patent does not define its two baselines; these are the bench's reading of them.</source>
      <translation>偏离额定频率的稳态信号。专利未定义其两种对比方法；此处为本平台的理解。</translation>
    </message>
    <message>
      <source>A step</source>
      <translation>某个阶跃</translation>
    </message>
    <message>
      <source>A stream that breaks is connected again until you disconnect.</source>
      <translation>数据流中断后会自动重连，直到您断开连接。</translation>
    </message>
    <message>
      <source>A sustained oscillation at %1 Hz, which is forced or undamped.</source>
      <translation>%1 Hz 的等幅振荡，属强迫振荡或无阻尼振荡。</translation>
    </message>
    <message>
      <source>A sweep takes one parameter, or two different ones.</source>
      <translation>扫描需要一个参数，或两个不同的参数。</translation>
    </message>
    <message>
      <source>A sweep varies a generated signal. Choose Generator on the left.</source>
      <translation>扫描改变的是生成的信号。请在左侧选择“信号发生器”。</translation>
    </message>
    <message>
      <source>A sweep varies a generated signal. Give %1 or %2.</source>
      <translation>扫描需要改变生成的信号。请给出 %1 或 %2。</translation>
    </message>
    <message>
      <source>A test bench for synchrophasor estimators.</source>
      <translation>同步相量估计算法测试平台。</translation>
    </message>
    <message>
      <source>A three-cycle interpolated DFT that removes the tone's image, and one interfering tone if it finds any.</source>
      <translation>三周波插值 DFT，消除信号的镜像，并在发现干扰时消除一个干扰分量。</translation>
    </message>
    <message>
      <source>A to B</source>
      <translation>AB 相间</translation>
    </message>
    <message>
      <source>A to B: %1 (%2)</source>
      <translation>A 至 B：%1（%2）</translation>
    </message>
    <message>
      <source>A to earth</source>
      <translation>A 相接地</translation>
    </message>
    <message>
      <source>A tracked three-cycle Taylor fit that removes interfering tones, keeps to one side of an edge, and says when it cannot.</source>
      <translation>跟踪频率的三周波泰勒拟合：去除干扰分量，只用突变一侧的数据，做不到时会如实标明。</translation>
    </message>
    <message>
      <source>A triangular filter two cycles wide, with its droop corrected. It is made for three phases.</source>
      <translation>宽两个周波的三角滤波器，并修正其幅值衰减。为三相而设计。</translation>
    </message>
    <message>
      <source>A wind farm's oscillation: two tones, mirrored about the fundamental.</source>
      <translation>风电场振荡：关于基波对称的两个分量。</translation>
    </message>
    <message>
      <source>ADC full scale</source>
      <translation>ADC 满量程</translation>
    </message>
    <message>
      <source>ADC quantisation</source>
      <translation>ADC 量化</translation>
    </message>
    <message>
      <source>AM</source>
      <translation>调幅</translation>
    </message>
    <message>
      <source>AM %1 % at %2 Hz</source>
      <translation>调幅 %1 %，%2 Hz</translation>
    </message>
    <message>
      <source>AM+PM</source>
      <translation>联合调制</translation>
    </message>
    <message>
      <source>About PhasorBench</source>
      <translation>关于 PhasorBench</translation>
    </message>
    <message>
      <source>Absolute, or the deviation from nominal in Hz or mHz.</source>
      <translation>绝对值，或相对额定值的偏差（Hz 或 mHz）。</translation>
    </message>
    <message>
      <source>Absolute, or the deviation from nominal.</source>
      <translation>绝对值，或相对额定值的偏差。</translation>
    </message>
    <message>
      <source>Active power P</source>
      <translation>有功功率 P</translation>
    </message>
    <message>
      <source>Adaptive Taylor fit</source>
      <translation>自适应泰勒拟合</translation>
    </message>
    <message>
      <source>Add a copy, to compare other settings</source>
      <translation>添加副本，以比较其他设置</translation>
    </message>
    <message>
      <source>Add a row to %1</source>
      <translation>向%1添加一行</translation>
    </message>
    <message>
      <source>Add an estimator</source>
      <translation>添加算法</translation>
    </message>
    <message>
      <source>Add an estimator with the + button.</source>
      <translation>请用 + 按钮添加算法。</translation>
    </message>
    <message>
      <source>Add estimator from &amp;file…</source>
      <translation>从文件添加算法(&amp;F)…</translation>
    </message>
    <message>
      <source>Add estimator from file</source>
      <translation>从文件添加算法</translation>
    </message>
    <message>
      <source>Adds the most that a voltage transformer of this class may be off to every error.</source>
      <translation>在每个误差上加上该准确级电压互感器的最大允许误差。</translation>
    </message>
    <message>
      <source>Adds white noise to every test signal. The standard does not.</source>
      <translation>给每个测试信号添加白噪声。标准本身不加噪声。</translation>
    </message>
    <message>
      <source>Against</source>
      <translation>变量</translation>
    </message>
    <message>
      <source>Against a cosine at the order times the nominal frequency.</source>
      <translation>相对于频率为次数乘额定频率的余弦。</translation>
    </message>
    <message>
      <source>Against the baseline</source>
      <translation>与基线对比</translation>
    </message>
    <message>
      <source>Algorithm</source>
      <translation>算法</translation>
    </message>
    <message>
      <source>Algorithm %1</source>
      <translation>算法 %1</translation>
    </message>
    <message>
      <source>All charts in view</source>
      <translation>当前所有图表</translation>
    </message>
    <message>
      <source>All families</source>
      <translation>所有信号族</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>所有文件</translation>
    </message>
    <message>
      <source>All tests</source>
      <translation>全部测试</translation>
    </message>
    <message>
      <source>Also draw</source>
      <translation>同时绘制</translation>
    </message>
    <message>
      <source>Amplitude</source>
      <translation>幅值</translation>
    </message>
    <message>
      <source>Amplitude and phase oscillate together, by 10 % and 0.1 rad.</source>
      <translation>幅值和相位同时振荡，幅度为 10 % 和 0.1 rad。</translation>
    </message>
    <message>
      <source>Amplitude and phase oscillating at 1 to 5 Hz: TVE (%)</source>
      <translation>幅值和相位以 1 至 5 Hz 振荡：TVE（%）</translation>
    </message>
    <message>
      <source>Amplitude error</source>
      <translation>幅值误差</translation>
    </message>
    <message>
      <source>Amplitude error, %1</source>
      <translation>幅值误差，%1</translation>
    </message>
    <message>
      <source>Amplitude modulation</source>
      <translation>幅值调制</translation>
    </message>
    <message>
      <source>Amplitude of order %1</source>
      <translation>%1 次谐波的幅值</translation>
    </message>
    <message>
      <source>Amplitude over the fundamental's at %1</source>
      <translation>%1 时的幅值与基波之比</translation>
    </message>
    <message>
      <source>Amplitude rate</source>
      <translation>幅值变化率</translation>
    </message>
    <message>
      <source>Amplitude, RMS</source>
      <translation>幅值（有效值）</translation>
    </message>
    <message>
      <source>Amplitudes at %1, in % of the fundamental</source>
      <translation>%1 时的幅值，占基波的 %</translation>
    </message>
    <message>
      <source>An arc furnace: the magnitude swings by 2.5 %.</source>
      <translation>电弧炉：幅值波动 2.5 %。</translation>
    </message>
    <message>
      <source>An interferer is looked for when this share of the spectrum's energy is unexplained.</source>
      <translation>频谱中未被解释的能量达到该比例时，才搜索干扰。</translation>
    </message>
    <message>
      <source>An interharmonic</source>
      <translation>间谐波</translation>
    </message>
    <message>
      <source>An interharmonic at %1 Hz is the fundamental itself, so the true phasor would be wrong. Move it.</source>
      <translation>%1 Hz 的间谐波就是基波本身，会使真实相量出错。请改变其频率。</translation>
    </message>
    <message>
      <source>An offset fault current that saturates its CT. The truth is the primary current's.</source>
      <translation>使电流互感器饱和的偏移故障电流。真值取一次电流。</translation>
    </message>
    <message>
      <source>An oscillation at %1 Hz, with a damping ratio of %2 %.</source>
      <translation>%1 Hz 的振荡，阻尼比 %2 %。</translation>
    </message>
    <message>
      <source>An oscillation at %1 Hz, with a damping ratio of %2 %. It explains %3 % of the amplitude's movement and %4 % of the angle's.</source>
      <translation>存在 %1 Hz 的振荡，阻尼比为 %2 %。它解释了幅值变化的 %3 % 和相角变化的 %4 %。</translation>
    </message>
    <message>
      <source>An oscillation is looked for in at most %1 reports, which is %2 s at this rate. Choose a shorter range.</source>
      <translation>振荡分析最多使用 %1 个报告，在当前速率下为 %2 s。请选择更短的范围。</translation>
    </message>
    <message>
      <source>An oscillation near %1 Hz whose frequency or amplitude wanders: it takes %2 close modes to follow it, and their damping means little.</source>
      <translation>%1 Hz 附近的振荡，其频率或幅值在漂移：需要 %2 个相近的模态才能跟随，它们的阻尼意义不大。</translation>
    </message>
    <message>
      <source>Analog channels</source>
      <translation>模拟量通道</translation>
    </message>
    <message>
      <source>Analogs</source>
      <translation>模拟量</translation>
    </message>
    <message>
      <source>Analyse what is in view</source>
      <translation>分析当前视图</translation>
    </message>
    <message>
      <source>Angle</source>
      <translation>相角</translation>
    </message>
    <message>
      <source>Angle against %1</source>
      <translation>相对于 %1 的相角</translation>
    </message>
    <message>
      <source>Angle error</source>
      <translation>相角误差</translation>
    </message>
    <message>
      <source>Angle less its mean drift</source>
      <translation>去除平均漂移后的相角</translation>
    </message>
    <message>
      <source>Angle less the true angle.</source>
      <translation>相角与真实相角之差。</translation>
    </message>
    <message>
      <source>Angle of k0</source>
      <translation>k0 的角度</translation>
    </message>
    <message>
      <source>Angle unit</source>
      <translation>相角单位</translation>
    </message>
    <message>
      <source>Angles such as -9999 in column %1, which count as no value: %2.</source>
      <translation>第 %1 列中形如 -9999 的相角视为无值，共 %2 个。</translation>
    </message>
    <message>
      <source>Another file is still being read or written. Wait for that, or cancel it.</source>
      <translation>另一个文件仍在读写中。请等待其完成，或将其取消。</translation>
    </message>
    <message>
      <source>Any settings that it has show once it is ticked and has run.</source>
      <translation>若它有设置项，勾选并运行后即会显示。</translation>
    </message>
    <message>
      <source>As a share of the fundamental's set peak; beyond it the converter clips.</source>
      <translation>占基波设定峰值的比例；超出后转换器削顶。</translation>
    </message>
    <message>
      <source>As a share of the nominal frequency.</source>
      <translation>以额定频率的比例表示。</translation>
    </message>
    <message>
      <source>As published</source>
      <translation>原文公式</translation>
    </message>
    <message>
      <source>As published, %1 dB</source>
      <translation>按原文，%1 dB</translation>
    </message>
    <message>
      <source>As stored</source>
      <translation>记录值</translation>
    </message>
    <message>
      <source>As the system</source>
      <translation>跟随系统</translation>
    </message>
    <message>
      <source>Asking %1 for its configuration…</source>
      <translation>正在向 %1 请求配置…</translation>
    </message>
    <message>
      <source>At %1</source>
      <translation>%1 处</translation>
    </message>
    <message>
      <source>At %1 samples a cycle the sampling limits TPE: off nominal, a 5 % harmonic can add about %2 % to it.</source>
      <translation>每周波 %1 点的采样限制了 TPE 的精度：偏离额定频率时，5 % 的谐波可使其增大约 %2 %。</translation>
    </message>
    <message>
      <source>At or below the noise floor, where none is better than another.</source>
      <translation>处于或低于噪声底，此时无法区分优劣。</translation>
    </message>
    <message>
      <source>At the cursors</source>
      <translation>游标处的读数</translation>
    </message>
    <message>
      <source>At the pointer, or else at cursor A, by a two-cycle Taylor fit.</source>
      <translation>位于指针处，否则位于游标 A 处；由两周波泰勒拟合得到。</translation>
    </message>
    <message>
      <source>At the pointer, or else at the chosen cursor. The largest voltage reaches the outer ring, and the largest current the inner one.</source>
      <translation>取指针处，否则取所选游标处。最大电压到达外圈，最大电流到达内圈。</translation>
    </message>
    <message>
      <source>Author</source>
      <translation>作者</translation>
    </message>
    <message>
      <source>Auto</source>
      <translation>自动</translation>
    </message>
    <message>
      <source>Available</source>
      <translation>可用率</translation>
    </message>
    <message>
      <source>Axis ranges</source>
      <translation>坐标范围</translation>
    </message>
    <message>
      <source>B to C</source>
      <translation>BC 相间</translation>
    </message>
    <message>
      <source>B to earth</source>
      <translation>B 相接地</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>后退</translation>
    </message>
    <message>
      <source>Bandwidth</source>
      <translation>带宽</translation>
    </message>
    <message>
      <source>Baseline</source>
      <translation>基线</translation>
    </message>
    <message>
      <source>Baseline: %1.</source>
      <translation>基线：%1。</translation>
    </message>
    <message>
      <source>Beyond the paper: the start phase</source>
      <translation>论文之外：起始相位</translation>
    </message>
    <message>
      <source>Bits</source>
      <translation>位数</translation>
    </message>
    <message>
      <source>Black and white</source>
      <translation>黑白</translation>
    </message>
    <message>
      <source>Bound for %1</source>
      <translation>%1 的下界</translation>
    </message>
    <message>
      <source>Breaks between the rows: %1, the first at line %2. They are taken to last no time; where a sample is missing, write NaN.</source>
      <translation>数据行之间有 %1 处中断，第一处在第 %2 行。现按不占时间处理；缺失的采样点请写 NaN。</translation>
    </message>
    <message>
      <source>Bring a curve forward</source>
      <translation>将曲线置于最前</translation>
    </message>
    <message>
      <source>Built with Qt %1, Qt Charts and Eigen. Qt Charts puts a distributed binary under the GPL, version 3, or a commercial licence.</source>
      <translation>基于 Qt %1、Qt Charts 和 Eigen 构建。因使用 Qt Charts，分发的二进制文件须遵循 GPL 第 3 版或商业许可。</translation>
    </message>
    <message>
      <source>By a one-cycle DFT that is centred on the cursor. Angles are from the first voltage, or without one, the first current.</source>
      <translation>由以游标为中心的单周波 DFT 算得。角度以第一个电压为基准，无电压时以第一个电流为基准。</translation>
    </message>
    <message>
      <source>By its number or name. The standard tests the positive sequence.</source>
      <translation>按编号或名称。标准测试的是正序。</translation>
    </message>
    <message>
      <source>By name, method or family (Ctrl+F)</source>
      <translation>按名称、方法或类别（Ctrl+F）</translation>
    </message>
    <message>
      <source>By their names, the voltages are between phases.</source>
      <translation>从名称看，这些电压是线电压。</translation>
    </message>
    <message>
      <source>C to A</source>
      <translation>CA 相间</translation>
    </message>
    <message>
      <source>C to earth</source>
      <translation>C 相接地</translation>
    </message>
    <message>
      <source>C&amp;hange how the file is read…</source>
      <translation>更改文件的读取方式(&amp;H)…</translation>
    </message>
    <message>
      <source>C37.118.2 carries at most %1 frames a second, not %2.</source>
      <translation>C37.118.2 每秒最多传送 %1 帧，不能是 %2。</translation>
    </message>
    <message>
      <source>C37.118.2 has only volts and amperes, so values in %1 are sent as they are, as volts.</source>
      <translation>C37.118.2 只有伏特和安培，因此以 %1 为单位的数值按原样作为伏特发送。</translation>
    </message>
    <message>
      <source>C37.118.2 knows only systems of 50 and 60 Hz, and this one is of %1 Hz.</source>
      <translation>C37.118.2 只支持 50 Hz 和 60 Hz 系统，而当前系统为 %1 Hz。</translation>
    </message>
    <message>
      <source>C37.118.2 raw dump</source>
      <translation>C37.118.2 原始转储</translation>
    </message>
    <message>
      <source>COMTRADE %1, %2</source>
      <translation>COMTRADE %1，%2</translation>
    </message>
    <message>
      <source>COMTRADE format</source>
      <translation>COMTRADE 格式</translation>
    </message>
    <message>
      <source>CSV table</source>
      <translation>CSV 表格</translation>
    </message>
    <message>
      <source>CT saturating at %1 %</source>
      <translation>电流互感器在 %1 % 饱和</translation>
    </message>
    <message>
      <source>CT saturation</source>
      <translation>电流互感器饱和</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>取消</translation>
    </message>
    <message>
      <source>Cancelled. Change any setting to run it again.</source>
      <translation>已取消。更改任一设置即可重新运行。</translation>
    </message>
    <message>
      <source>Cancels the image with a quarter-period delay, and removes one interfering tone.</source>
      <translation>用四分之一周期的延迟抵消镜像分量，并去除一个干扰分量。</translation>
    </message>
    <message>
      <source>Cascade</source>
      <translation>级联</translation>
    </message>
    <message>
      <source>Cascaded boxcars</source>
      <translation>级联矩形窗滤波</translation>
    </message>
    <message>
      <source>Centred on the report instant, or forward from it as published, which also counts the signal's own movement.</source>
      <translation>以报告时刻为中心，或按原文从该时刻向后取；后者会把信号自身的变化也计入。</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>变化</translation>
    </message>
    <message>
      <source>Change &amp;colour…</source>
      <translation>更改颜色(&amp;C)…</translation>
    </message>
    <message>
      <source>Change of the angle.</source>
      <translation>相角的变化量。</translation>
    </message>
    <message>
      <source>Change, as a share of the set magnitude.</source>
      <translation>变化量占设定幅值的比例。</translation>
    </message>
    <message>
      <source>Channel</source>
      <translation>通道</translation>
    </message>
    <message>
      <source>Channels</source>
      <translation>通道</translation>
    </message>
    <message>
      <source>Channels…</source>
      <translation>通道…</translation>
    </message>
    <message>
      <source>Chart</source>
      <translation>图表</translation>
    </message>
    <message>
      <source>Charts</source>
      <translation>图表</translation>
    </message>
    <message>
      <source>Charts in a row</source>
      <translation>每行图表数</translation>
    </message>
    <message>
      <source>Checking the frames</source>
      <translation>正在检查各帧</translation>
    </message>
    <message>
      <source>Checks</source>
      <translation>检查项</translation>
    </message>
    <message>
      <source>Checks against the baseline. In a cell, ↓ marks a check that is better, and ↑ one that is worse.</source>
      <translation>各检查项与基线的对比。单元格中 ↓ 表示有检查项变好，↑ 表示有检查项变差。</translation>
    </message>
    <message>
      <source>Checks that had another limit in the baseline: %1.</source>
      <translation>基线中限值不同的检查项：%1 项。</translation>
    </message>
    <message>
      <source>Checks that had another number of test signals in the baseline: %1.</source>
      <translation>基线中测试信号数量不同的检查项：%1 项。</translation>
    </message>
    <message>
      <source>Checks that only one of the two runs measured, and that are not compared: %1.</source>
      <translation>仅在一次运行中测得、因而未对比的检查项：%1 项。</translation>
    </message>
    <message>
      <source>Choose a voltage or a current.</source>
      <translation>请选择电压或电流。</translation>
    </message>
    <message>
      <source>Choose one of the standard's rates, or type another; it may be as high as the sampling rate.</source>
      <translation>选择标准规定的速率，或输入不超过采样率的任意整数。</translation>
    </message>
    <message>
      <source>Choose three phases, or one.</source>
      <translation>请选择三相或单相。</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>选择…</translation>
    </message>
    <message>
      <source>Claim</source>
      <translation>论断</translation>
    </message>
    <message>
      <source>Claims in the text</source>
      <translation>正文中的论断</translation>
    </message>
    <message>
      <source>Class</source>
      <translation>类别</translation>
    </message>
    <message>
      <source>Class %1: %2 % and %3 are added to every error.</source>
      <translation>%1 级：每个误差都加上 %2 % 和 %3。</translation>
    </message>
    <message>
      <source>Class I</source>
      <translation>I 级</translation>
    </message>
    <message>
      <source>Class I limit</source>
      <translation>I 级限值</translation>
    </message>
    <message>
      <source>Clear the list</source>
      <translation>清空列表</translation>
    </message>
    <message>
      <source>Click a cell to see its worst case live.</source>
      <translation>单击单元格可实时查看其最差情形。</translation>
    </message>
    <message>
      <source>Click a heading, or S</source>
      <translation>单击表头，或按 S</translation>
    </message>
    <message>
      <source>Click it, or S; then Esc</source>
      <translation>单击它或按 S；之后按 Esc</translation>
    </message>
    <message>
      <source>Click its eye or its row of the scoreboard, or Enter</source>
      <translation>单击其眼睛图标或成绩表中的行，或按 Enter</translation>
    </message>
    <message>
      <source>Click its swatch in the list, or Shift+F2</source>
      <translation>单击列表中的色块，或按 Shift+F2</translation>
    </message>
    <message>
      <source>Clients dropped for not reading, or for being too many: %1.</source>
      <translation>因不读取数据或数量过多而断开的客户端：%1。</translation>
    </message>
    <message>
      <source>Clock</source>
      <translation>时钟</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>关闭</translation>
    </message>
    <message>
      <source>Colour %1</source>
      <translation>颜色 %1</translation>
    </message>
    <message>
      <source>Colour %1, in exchange with %2</source>
      <translation>颜色 %1，与 %2 互换</translation>
    </message>
    <message>
      <source>Colours</source>
      <translation>颜色</translation>
    </message>
    <message>
      <source>Column %1 holds text and is left out.</source>
      <translation>第 %1 列为文本，已略去。</translation>
    </message>
    <message>
      <source>Column %1 is half of a phasor, and is left out.</source>
      <translation>第 %1 列只是相量的一半，已略去。</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>列</translation>
    </message>
    <message>
      <source>Columns %1 and %2 are taken for one phasor, though their headings differ (%3).</source>
      <translation>第 %1 列和第 %2 列的标题不同，但被当作同一个相量（%3）。</translation>
    </message>
    <message>
      <source>Columns, units and times, where the file does not make them clear.</source>
      <translation>文件未写明的列、单位和时间。</translation>
    </message>
    <message>
      <source>Columns…</source>
      <translation>列…</translation>
    </message>
    <message>
      <source>Combined modulation</source>
      <translation>联合调制</translation>
    </message>
    <message>
      <source>Comma: 1,234 is a little over one</source>
      <translation>逗号：1,234 略大于一</translation>
    </message>
    <message>
      <source>Command</source>
      <translation>命令</translation>
    </message>
    <message>
      <source>Commands and data both go this way.</source>
      <translation>命令和数据都以此方式传输。</translation>
    </message>
    <message>
      <source>Compliance</source>
      <translation>符合性</translation>
    </message>
    <message>
      <source>Conclusion</source>
      <translation>结论</translation>
    </message>
    <message>
      <source>Configuration</source>
      <translation>配置</translation>
    </message>
    <message>
      <source>Configuration frames that cannot be read: %1. %2</source>
      <translation>无法读取的配置帧：%1。%2</translation>
    </message>
    <message>
      <source>Connect</source>
      <translation>连接</translation>
    </message>
    <message>
      <source>Connect to a PMU or a concentrator that speaks IEEE C37.118.2. To try it without one, switch on the virtual PMU below, and connect to 127.0.0.1.</source>
      <translation>连接到支持 IEEE C37.118.2 的 PMU 或数据集中器。若没有装置，可打开下方的虚拟 PMU，再连接 127.0.0.1 试用。</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>目录</translation>
    </message>
    <message>
      <source>Copy as &amp;LaTeX</source>
      <translation>复制为 &amp;LaTeX</translation>
    </message>
    <message>
      <source>Corrects a six-cycle windowed DFT by the phase advance to a second one a cycle later.</source>
      <translation>用相隔一个周波的两次加窗 DFT 的相位差校正六周波 DFT。</translation>
    </message>
    <message>
      <source>Cosine filter</source>
      <translation>余弦滤波器</translation>
    </message>
    <message>
      <source>Cosine phase at t = 0.</source>
      <translation>t = 0 时的余弦相位。</translation>
    </message>
    <message>
      <source>Cosine phase at the start of what is analysed.</source>
      <translation>分析起点处的余弦相位。</translation>
    </message>
    <message>
      <source>Cosine phase of phase A at t = 0.</source>
      <translation>t = 0 时 A 相的余弦相位。</translation>
    </message>
    <message>
      <source>Cosine phase of the amplitude's swing at the start of the range.</source>
      <translation>范围起点处幅值摆动的余弦相位。</translation>
    </message>
    <message>
      <source>Cosine phase of the angle's swing at the start of the range.</source>
      <translation>范围起点处相角摆动的余弦相位。</translation>
    </message>
    <message>
      <source>Cosine phase of the modulation at t = 0.</source>
      <translation>t = 0 时调制的余弦相位。</translation>
    </message>
    <message>
      <source>Cosine phase of the swing at t = 0.</source>
      <translation>t = 0 时摆动的余弦相位。</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>耗时</translation>
    </message>
    <message>
      <source>Crowd</source>
      <translation>密集分量</translation>
    </message>
    <message>
      <source>Current</source>
      <translation>电流</translation>
    </message>
    <message>
      <source>Currents</source>
      <translation>电流</translation>
    </message>
    <message>
      <source>Cursor</source>
      <translation>游标</translation>
    </message>
    <message>
      <source>Cursor %1</source>
      <translation>游标 %1</translation>
    </message>
    <message>
      <source>Cursor A, at %1 s, must not come after cursor B, at %2 s.</source>
      <translation>游标 A（%1 s）不能晚于游标 B（%2 s）。</translation>
    </message>
    <message>
      <source>Cursors</source>
      <translation>游标</translation>
    </message>
    <message>
      <source>Cycles a second of the oscillation.</source>
      <translation>振荡每秒的周期数。</translation>
    </message>
    <message>
      <source>DC</source>
      <translation>直流</translation>
    </message>
    <message>
      <source>DC %1 %</source>
      <translation>直流 %1 %</translation>
    </message>
    <message>
      <source>DFT</source>
      <translation>DFT</translation>
    </message>
    <message>
      <source>DFT and its corrections</source>
      <translation>DFT 及其修正</translation>
    </message>
    <message>
      <source>DFT at %1 s</source>
      <translation>%1 s 处的 DFT</translation>
    </message>
    <message>
      <source>DFT with a mimic filter</source>
      <translation>带模拟阻抗滤波的 DFT</translation>
    </message>
    <message>
      <source>DSOGI-PLL</source>
      <translation>DSOGI 锁相环</translation>
    </message>
    <message>
      <source>Damped fit</source>
      <translation>衰减正弦拟合</translation>
    </message>
    <message>
      <source>Damping</source>
      <translation>阻尼</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>深色</translation>
    </message>
    <message>
      <source>Data frames left out because their size does not fit their stream's configuration (id %1): %2.</source>
      <translation>因长度与所属数据流（ID %1）的配置不符而略去的数据帧：%2。</translation>
    </message>
    <message>
      <source>Data frames left out because their stream (id %1) has no configuration frame: %2.</source>
      <translation>因所属数据流（ID %1）没有配置帧而略去的数据帧：%2。</translation>
    </message>
    <message>
      <source>Data frames since Connect was pressed.</source>
      <translation>按下“连接”以来的数据帧。</translation>
    </message>
    <message>
      <source>Data frames that did not fit the configuration: %1.</source>
      <translation>与配置不符的数据帧：%1。</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>日期</translation>
    </message>
    <message>
      <source>Dates have</source>
      <translation>日期顺序</translation>
    </message>
    <message>
      <source>Day and month could be either way round; the start is taken as %1 (%2).</source>
      <translation>日和月的顺序无法确定；起始时间取为 %1（%2）。</translation>
    </message>
    <message>
      <source>Day and month could be either way round; the start is taken as %1.</source>
      <translation>日与月的顺序无法确定；起始时间取为 %1。</translation>
    </message>
    <message>
      <source>Decay</source>
      <translation>衰减</translation>
    </message>
    <message>
      <source>Decaying DC</source>
      <translation>衰减直流</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <translation>小数点</translation>
    </message>
    <message>
      <source>Degree of the polynomial that models the phasor.</source>
      <translation>相量多项式模型的阶数。</translation>
    </message>
    <message>
      <source>Degrees, unless the heading says radians.</source>
      <translation>度，除非表头注明为弧度。</translation>
    </message>
    <message>
      <source>Delay</source>
      <translation>延迟时间</translation>
    </message>
    <message>
      <source>Delayed in-quadrature interpolated DFT</source>
      <translation>延迟正交插值 DFT</translation>
    </message>
    <message>
      <source>Demodulation filters</source>
      <translation>解调滤波器</translation>
    </message>
    <message>
      <source>Depth</source>
      <translation>深度</translation>
    </message>
    <message>
      <source>Details</source>
      <translation>详情</translation>
    </message>
    <message>
      <source>Details (⚠ %1)</source>
      <translation>详情（⚠ %1）</translation>
    </message>
    <message>
      <source>Device</source>
      <translation>装置</translation>
    </message>
    <message>
      <source>Device grading</source>
      <translation>装置评估</translation>
    </message>
    <message>
      <source>Device phasors</source>
      <translation>装置相量</translation>
    </message>
    <message>
      <source>Device phasors: %1</source>
      <translation>装置相量：%1</translation>
    </message>
    <message>
      <source>Device phasors…</source>
      <translation>装置相量…</translation>
    </message>
    <message>
      <source>Diff.</source>
      <translation>差值</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>差值</translation>
    </message>
    <message>
      <source>Difference signal</source>
      <translation>差值信号</translation>
    </message>
    <message>
      <source>Digital (%1 change)</source>
      <translation>开关量（%1 个变位）</translation>
    </message>
    <message>
      <source>Digital channels</source>
      <translation>开关量通道</translation>
    </message>
    <message>
      <source>Digital words</source>
      <translation>开关量字</translation>
    </message>
    <message>
      <source>Discard</source>
      <translation>不保存</translation>
    </message>
    <message>
      <source>Disconnect</source>
      <translation>断开</translation>
    </message>
    <message>
      <source>Disconnected from %1.</source>
      <translation>已与 %1 断开。</translation>
    </message>
    <message>
      <source>Disturbance on %1</source>
      <translation>%1 出现扰动</translation>
    </message>
    <message>
      <source>Dotted: the Cramér-Rao bound on the RMS error for each estimator's window.</source>
      <translation>点线：各算法数据窗下均方根误差的克拉美-罗下界。</translation>
    </message>
    <message>
      <source>Double-click it in the list, or F2</source>
      <translation>在列表中双击，或按 F2</translation>
    </message>
    <message>
      <source>Double-click, or Enter</source>
      <translation>双击，或回车</translation>
    </message>
    <message>
      <source>Drag; in y also Shift and the up and down arrows</source>
      <translation>拖动；纵向也可按 Shift 加上下方向键</translation>
    </message>
    <message>
      <source>Draw this standard's limits on the charts of errors. The scores do not change.</source>
      <translation>在误差图上绘制该标准的限值。评分不受影响。</translation>
    </message>
    <message>
      <source>Draws</source>
      <translation>抽样数</translation>
    </message>
    <message>
      <source>Duration</source>
      <translation>持续时间</translation>
    </message>
    <message>
      <source>Dyn.</source>
      <translation>动态</translation>
    </message>
    <message>
      <source>Dynamic TPE</source>
      <translation>动态 TPE</translation>
    </message>
    <message>
      <source>Dynamic TPE is %1 at the 95th percentile; its noise floor is %2.</source>
      <translation>动态 TPE 的 95 百分位数为 %1；其噪声底为 %2。</translation>
    </message>
    <message>
      <source>Dynamic TPE needs seven valid reports in a row.</source>
      <translation>动态 TPE 需要连续七个有效报告。</translation>
    </message>
    <message>
      <source>Dynamic phasor under oscillation</source>
      <translation>振荡下的动态相量</translation>
    </message>
    <message>
      <source>Dynamic phasor under oscillation (patent CN 111830348 B)</source>
      <translation>振荡下的动态相量（专利 CN 111830348 B）</translation>
    </message>
    <message>
      <source>Each algorithm's own error. The 15th harmonic is 0.1 V, as the tables imply, and not the printed 1 V.</source>
      <translation>各算法自身的误差。15 次谐波按表中数据取 0.1 V，而非原文所印的 1 V。</translation>
    </message>
    <message>
      <source>Each cell gives the largest share of a limit that is used; choose one to see why. This is no calibration, and certifies no conformance.</source>
      <translation>每格给出占限值的最大比例；选中可查看原因。这不是校准，也不构成符合性认证。</translation>
    </message>
    <message>
      <source>Each cell gives the largest share of a limit that is used; choose one to see why. This judges algorithms in simulation and certifies no device.</source>
      <translation>每格给出占限值的最大比例；选中一格可查看原因。此处仅在仿真中评判算法，不构成对装置的认证。</translation>
    </message>
    <message>
      <source>Each cell is the median of %1 seeds.</source>
      <translation>每格是 %1 个种子的中位数。</translation>
    </message>
    <message>
      <source>Each cell is the worst error of the valid reports, with the invalid ones in brackets. The typical worst is a column's geometric mean, in which an error counts as at least %1.</source>
      <translation>每格为有效报告的最差误差，括号内为无效报告。典型最差值是一列的几何平均，其中每个误差至少按 %1 计。</translation>
    </message>
    <message>
      <source>Each curve is the median of %1 seeds, and its band their range.</source>
      <translation>每条曲线是 %1 个种子的中位数，色带为其范围。</translation>
    </message>
    <message>
      <source>Each end must be a number.</source>
      <translation>两端都必须是数字。</translation>
    </message>
    <message>
      <source>Each mode alone</source>
      <translation>各模态单独显示</translation>
    </message>
    <message>
      <source>Each point starts on a whole second, so the sampling rate must be a whole number, not %1.</source>
      <translation>每个测试点从整秒开始，因此采样率必须是整数，而不是 %1。</translation>
    </message>
    <message>
      <source>Each value is the median of %1 seeds.</source>
      <translation>每个值为 %1 个随机种子的中位数。</translation>
    </message>
    <message>
      <source>Edit %1 in any editor. The charts follow each time you save it.</source>
      <translation>请用任意编辑器编辑 %1。每次保存后图表都会更新。</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>编码</translation>
    </message>
    <message>
      <source>Energy</source>
      <translation>能量</translation>
    </message>
    <message>
      <source>Enlarge a chart</source>
      <translation>放大图表</translation>
    </message>
    <message>
      <source>Equation 18: TPE over (X/Xm)·TVE, with the factor √2/N</source>
      <translation>式 18：TPE 与 (X/Xm)·TVE 之比，系数取 √2/N</translation>
    </message>
    <message>
      <source>Error</source>
      <translation>误差</translation>
    </message>
    <message>
      <source>Error flag</source>
      <translation>错误标志</translation>
    </message>
    <message>
      <source>Error of the oscillation frequency</source>
      <translation>振荡频率的误差</translation>
    </message>
    <message>
      <source>Errors are taken over each estimator's valid reports. Bold marks the best on the reports that all share. Latency is its look-ahead beyond the report instant; cost is its processor time for one estimate on the computer that made this report.</source>
      <translation>误差按各估计器的有效报告统计。粗体表示在共有报告上最优。时延是其越过报告时刻的前视时间；开销是在生成本报告的计算机上一次估计所用的处理器时间。</translation>
    </message>
    <message>
      <source>Estimating</source>
      <translation>正在估计</translation>
    </message>
    <message>
      <source>Estimator</source>
      <translation>算法</translation>
    </message>
    <message>
      <source>Estimator comparison</source>
      <translation>算法比较</translation>
    </message>
    <message>
      <source>Estimator: %1 (%2)</source>
      <translation>算法：%1（%2）</translation>
    </message>
    <message>
      <source>Estimators</source>
      <translation>算法</translation>
    </message>
    <message>
      <source>Event</source>
      <translation>事件</translation>
    </message>
    <message>
      <source>Events</source>
      <translation>事件</translation>
    </message>
    <message>
      <source>Events and draws</source>
      <translation>事件与随机抽样</translation>
    </message>
    <message>
      <source>Every frame is there and valid.</source>
      <translation>所有帧齐全且有效。</translation>
    </message>
    <message>
      <source>Every sample of this channel is missing.</source>
      <translation>该通道的采样值全部缺失。</translation>
    </message>
    <message>
      <source>Every value repeats exactly, for %1 frames or more.</source>
      <translation>所有数值完全重复，持续 %1 帧或更多。</translation>
    </message>
    <message>
      <source>Explain a table's column</source>
      <translation>解释表格的列</translation>
    </message>
    <message>
      <source>Export a fig&amp;ure…</source>
      <translation>导出插图(&amp;U)…</translation>
    </message>
    <message>
      <source>Export a figure</source>
      <translation>导出插图</translation>
    </message>
    <message>
      <source>Export report</source>
      <translation>导出报告</translation>
    </message>
    <message>
      <source>Export the generated si&amp;gnal…</source>
      <translation>导出生成的信号(&amp;G)…</translation>
    </message>
    <message>
      <source>Export the generated signal</source>
      <translation>导出生成的信号</translation>
    </message>
    <message>
      <source>Exporting</source>
      <translation>正在导出</translation>
    </message>
    <message>
      <source>FAIL</source>
      <translation>不合格</translation>
    </message>
    <message>
      <source>FE</source>
      <translation>FE</translation>
    </message>
    <message>
      <source>FE response time</source>
      <translation>FE 响应时间</translation>
    </message>
    <message>
      <source>FRACSEC</source>
      <translation>秒等分 FRACSEC</translation>
    </message>
    <message>
      <source>FRACSEC %1 is not below the time base of %2. Give the device's (%3).</source>
      <translation>FRACSEC %1 不小于时基 %2。请给出装置的时基（%3）。</translation>
    </message>
    <message>
      <source>FRACSEC counts in a second. It is found from the frames where they show it.</source>
      <translation>每秒的 FRACSEC 计数。若能从帧中看出，则自动确定。</translation>
    </message>
    <message>
      <source>FRACSEC never reaches half of the time base of %1. Give the device's (%2).</source>
      <translation>FRACSEC 从未达到时基 %1 的一半。请给出装置的时基（%2）。</translation>
    </message>
    <message>
      <source>Family</source>
      <translation>信号族</translation>
    </message>
    <message>
      <source>Fault</source>
      <translation>故障</translation>
    </message>
    <message>
      <source>Fault through a CT</source>
      <translation>经电流互感器的故障</translation>
    </message>
    <message>
      <source>Fault with offset</source>
      <translation>带直流偏移的故障</translation>
    </message>
    <message>
      <source>Field</source>
      <translation>现场</translation>
    </message>
    <message>
      <source>Field signals</source>
      <translation>现场信号</translation>
    </message>
    <message>
      <source>Field signals are defined for 50 and 60 Hz, not for %1 Hz.</source>
      <translation>现场信号只对 50 Hz 和 60 Hz 有定义，不适用于 %1 Hz。</translation>
    </message>
    <message>
      <source>Field signals…</source>
      <translation>现场信号…</translation>
    </message>
    <message>
      <source>Figure %1, order %2: worst TVE (%)</source>
      <translation>图 %1，%2 阶：最大 TVE（%）</translation>
    </message>
    <message>
      <source>Figure 2</source>
      <translation>图 2</translation>
    </message>
    <message>
      <source>Figure 3</source>
      <translation>图 3</translation>
    </message>
    <message>
      <source>Figure 4</source>
      <translation>图 4</translation>
    </message>
    <message>
      <source>Figure 9, on a simulated stand-in</source>
      <translation>图 9，基于仿真替代数据</translation>
    </message>
    <message>
      <source>Figures 1 and 2</source>
      <translation>图 1 和图 2</translation>
    </message>
    <message>
      <source>Figures 3 and 4</source>
      <translation>图 3 和图 4</translation>
    </message>
    <message>
      <source>Figures 3 to 6</source>
      <translation>图 3 至图 6</translation>
    </message>
    <message>
      <source>Figures 4 to 8, on a simulated stand-in</source>
      <translation>图 4 至图 8，基于仿真替代数据</translation>
    </message>
    <message>
      <source>Figures 5 and 6</source>
      <translation>图 5 和图 6</translation>
    </message>
    <message>
      <source>Figures 7 and 8</source>
      <translation>图 7 和图 8</translation>
    </message>
    <message>
      <source>Filter for</source>
      <translation>滤波器对应</translation>
    </message>
    <message>
      <source>Find in the manual</source>
      <translation>在手册中查找</translation>
    </message>
    <message>
      <source>Find the next</source>
      <translation>查找下一个</translation>
    </message>
    <message>
      <source>Find the previous</source>
      <translation>查找上一个</translation>
    </message>
    <message>
      <source>Finds the tones beside the fundamental one by one, and fits them all together. Its window is long.</source>
      <translation>逐个找出基波以外的分量，再一并拟合。数据窗较长。</translation>
    </message>
    <message>
      <source>Firmware</source>
      <translation>固件</translation>
    </message>
    <message>
      <source>First open the waveform that the device measured. For a generated signal, export it and open that file.</source>
      <translation>请先打开装置所测量的波形。对于生成的信号，请先导出再打开该文件。</translation>
    </message>
    <message>
      <source>First rows</source>
      <translation>前几行</translation>
    </message>
    <message>
      <source>First value, as a share of the fundamental's set peak.</source>
      <translation>初值占基波设定峰值的比例。</translation>
    </message>
    <message>
      <source>Fit</source>
      <translation>拟合</translation>
    </message>
    <message>
      <source>Fits a cubic phasor to two cycles, for power swings. The method is the subject of a granted patent.</source>
      <translation>对两个周波拟合三次相量，适用于功率振荡。该方法已获专利授权。</translation>
    </message>
    <message>
      <source>Fits a polynomial phasor on a carrier at the measured frequency.</source>
      <translation>在实测频率的载波上拟合多项式相量。</translation>
    </message>
    <message>
      <source>Fits a polynomial phasor on a carrier at the nominal frequency.</source>
      <translation>在额定频率的载波上拟合多项式相量。</translation>
    </message>
    <message>
      <source>Fitting the oscillation</source>
      <translation>正在拟合振荡</translation>
    </message>
    <message>
      <source>Flagged by the device, or without a value.</source>
      <translation>被装置标记，或没有数值。</translation>
    </message>
    <message>
      <source>Flicker</source>
      <translation>闪变</translation>
    </message>
    <message>
      <source>Folder for the plan</source>
      <translation>存放方案的文件夹</translation>
    </message>
    <message>
      <source>Follows the phasor and two of its derivatives without latency. DC and harmonics pass almost freely.</source>
      <translation>无延迟地跟踪相量及其两阶导数。直流和谐波几乎不受抑制。</translation>
    </message>
    <message>
      <source>For a date that can be read either way round.</source>
      <translation>用于日和月两种顺序都读得通的日期。</translation>
    </message>
    <message>
      <source>For a file of several: the one to grade, by its number or name.</source>
      <translation>文件含多个相量时：要评定的那一个，填编号或名称。</translation>
    </message>
    <message>
      <source>For a table of several estimators: the one to read.</source>
      <translation>表中有多个算法时，要读取的那一个。</translation>
    </message>
    <message>
      <source>For the exported report.</source>
      <translation>用于导出的报告。</translation>
    </message>
    <message>
      <source>Forget baseline</source>
      <translation>清除基线</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>格式</translation>
    </message>
    <message>
      <source>Forward</source>
      <translation>前进</translation>
    </message>
    <message>
      <source>Frames</source>
      <translation>帧数</translation>
    </message>
    <message>
      <source>Frames flagged by the device, or without a value: %1.</source>
      <translation>被装置标记或没有数值的帧：%1。</translation>
    </message>
    <message>
      <source>Frames in which every value repeats exactly.</source>
      <translation>所有数值都完全重复的帧。</translation>
    </message>
    <message>
      <source>Frames left out because an earlier one has the same stamp and other values: %1.</source>
      <translation>因已有时标相同而数值不同的帧而略去的帧：%1。</translation>
    </message>
    <message>
      <source>Frames left out for a wrong checksum or a missing part: %1.</source>
      <translation>因校验和错误或内容不全而略去的帧：%1。</translation>
    </message>
    <message>
      <source>Frames left out for a wrong size or checksum: %1.</source>
      <translation>因长度或校验和错误而舍弃的帧：%1。</translation>
    </message>
    <message>
      <source>Frames lost from the stream: %1. Gaps: %2. Nothing is put in their place.</source>
      <translation>数据流中丢失的帧：%1。缺口：%2。不作任何填补。</translation>
    </message>
    <message>
      <source>Frames lost: %1.</source>
      <translation>丢失的帧：%1。</translation>
    </message>
    <message>
      <source>Frames of %1</source>
      <translation>%1 的帧</translation>
    </message>
    <message>
      <source>Frames of %1 that match no record: %2, of which %3 are flagged or have no value. If a record was played then, choose its test alone, and give the second that it started on.</source>
      <translation>%1 中不属于任何录波的帧：%2，其中 %3 帧被标记或没有数值。如果当时正在播放某个录波，请单独选择其测试，并给出其开始的秒数。</translation>
    </message>
    <message>
      <source>Frames out of sync, or with a clock fault: %1.</source>
      <translation>失步或时钟故障的帧：%1。</translation>
    </message>
    <message>
      <source>Frames stamped closer together than the stated rate allows: %1. Is the device's time base right?</source>
      <translation>时标间隔小于所声明速率允许值的帧：%1。装置的时间基数是否正确？</translation>
    </message>
    <message>
      <source>Frames that are flagged or have no value: %1. Each fails its test.</source>
      <translation>被标记或没有数值的帧：%1。每一帧都使所在测试不通过。</translation>
    </message>
    <message>
      <source>Frames that are missing where the signal leaps from one point to the next: %1. They fail nothing.</source>
      <translation>测试点之间信号突变处缺失的帧：%1。它们不影响判定。</translation>
    </message>
    <message>
      <source>Frames that are missing: %1. Each fails its test.</source>
      <translation>缺失的帧：%1。每一帧都使所在测试不通过。</translation>
    </message>
    <message>
      <source>Frames that are stamped between the reporting instants: %1. They are not used, and an instant without a frame counts as missing.</source>
      <translation>时标落在报告时刻之间的帧：%1。这些帧不予采用，没有帧的时刻计为缺失。</translation>
    </message>
    <message>
      <source>Frames that came twice: %1.</source>
      <translation>重复到达的帧：%1。</translation>
    </message>
    <message>
      <source>Frames that the device flagged for lost synchronisation, or for a fault of its clock.</source>
      <translation>装置标记为失去同步或时钟故障的帧。</translation>
    </message>
    <message>
      <source>Frames that the device marks as out of sync: %1. They count as valid, but their angles may have drifted.</source>
      <translation>装置标记为失去同步的帧：%1。它们算作有效，但相角可能已漂移。</translation>
    </message>
    <message>
      <source>Frames that the device marks with a clock fault: %1. They count as valid, but their times and angles cannot be trusted.</source>
      <translation>装置标记为时钟故障的帧：%1。它们计为有效，但时间和相角不可信。</translation>
    </message>
    <message>
      <source>Frames that the device's rate calls for and the file lacks, and the gaps they leave.</source>
      <translation>按装置的报告速率应有而文件中缺少的帧，及其留下的缺口。</translation>
    </message>
    <message>
      <source>Frames whose fraction of a second is over 1: %1. Is the device's time base right?</source>
      <translation>秒的小数部分大于 1 的帧：%1。装置的时间基数是否正确？</translation>
    </message>
    <message>
      <source>Frames whose time the device marks as unlocked, of unknown quality or set on arrival: %1. They count as valid, but their angles may be off.</source>
      <translation>装置将其时间标记为未锁定、质量未知或按到达时间设定的帧：%1。它们计为有效，但相角可能有偏差。</translation>
    </message>
    <message>
      <source>Frames without a frequency: %1. Their phasors count as valid.</source>
      <translation>没有频率的帧：%1。其相量仍计为有效。</translation>
    </message>
    <message>
      <source>Frequency</source>
      <translation>频率</translation>
    </message>
    <message>
      <source>Frequency (Hz)</source>
      <translation>频率（Hz）</translation>
    </message>
    <message>
      <source>Frequency and angle</source>
      <translation>频率与相角</translation>
    </message>
    <message>
      <source>Frequency error: frequency less the true frequency.</source>
      <translation>频率误差：频率与真实频率之差。</translation>
    </message>
    <message>
      <source>Frequency is</source>
      <translation>频率类型</translation>
    </message>
    <message>
      <source>Frequency of order %1</source>
      <translation>%1 次谐波的频率</translation>
    </message>
    <message>
      <source>Frequency of the modulation.</source>
      <translation>调制的频率。</translation>
    </message>
    <message>
      <source>Frequency of the swing.</source>
      <translation>摆动的频率。</translation>
    </message>
    <message>
      <source>Frequency of the tone.</source>
      <translation>该分量的频率。</translation>
    </message>
    <message>
      <source>Frequency over order at %1</source>
      <translation>%1 时的频率与次数之比</translation>
    </message>
    <message>
      <source>Frequency ramp</source>
      <translation>频率斜坡</translation>
    </message>
    <message>
      <source>Frequency range</source>
      <translation>频率范围</translation>
    </message>
    <message>
      <source>Frequency swing</source>
      <translation>频率摆动</translation>
    </message>
    <message>
      <source>Frequency, less the nominal</source>
      <translation>频率（减去额定值）</translation>
    </message>
    <message>
      <source>Frequency: %1. Analogs: %2.</source>
      <translation>频率：%1。模拟量：%2。</translation>
    </message>
    <message>
      <source>From</source>
      <translation>从</translation>
    </message>
    <message>
      <source>From 8 samples a cycle to 100 kHz.</source>
      <translation>从每周波 8 点到 100 kHz。</translation>
    </message>
    <message>
      <source>From cursor A to cursor B, no impedance lies in view.</source>
      <translation>从游标 A 到游标 B，视野内没有阻抗点。</translation>
    </message>
    <message>
      <source>From the first time FE leaves its threshold to the last time it returns.</source>
      <translation>从 FE 首次越过阈值到最后一次返回的时间。</translation>
    </message>
    <message>
      <source>From the first time RFE leaves its threshold to the last time it returns.</source>
      <translation>从 RFE 首次越过阈值到最后一次返回的时间。</translation>
    </message>
    <message>
      <source>From the first time TVE leaves its threshold to the last time it returns.</source>
      <translation>从 TVE 首次越过阈值到最后一次返回的时间。</translation>
    </message>
    <message>
      <source>From the step to the time the estimate is half way.</source>
      <translation>从阶跃发生到估计值达到一半的时间。</translation>
    </message>
    <message>
      <source>From third derivatives summed over the range. Noise and harmonics make it read high.</source>
      <translation>由整个范围内的三阶导数求和得到。噪声和谐波会使其偏高。</translation>
    </message>
    <message>
      <source>Frozen</source>
      <translation>冻结</translation>
    </message>
    <message>
      <source>Frozen frames, which are left out: %1.</source>
      <translation>已略去的冻结帧：%1。</translation>
    </message>
    <message>
      <source>Full at</source>
      <translation>满幅时刻</translation>
    </message>
    <message>
      <source>Full scale</source>
      <translation>满量程</translation>
    </message>
    <message>
      <source>Fundamental</source>
      <translation>基波</translation>
    </message>
    <message>
      <source>Fundamental up to %1 RMS.</source>
      <translation>基波有效值最大为 %1。</translation>
    </message>
    <message>
      <source>Gaps without samples: %1, the first from %2 s to %3 s. No estimate is made across one.</source>
      <translation>无采样值的间断共 %1 处，第一处为 %2 s 至 %3 s。跨越间断处不作估计。</translation>
    </message>
    <message>
      <source>Generated signal</source>
      <translation>生成的信号</translation>
    </message>
    <message>
      <source>Generator</source>
      <translation>信号发生器</translation>
    </message>
    <message>
      <source>Give %1 once for each %2, or not at all.</source>
      <translation>请为每个 %2 各给一次 %1，或完全不给。</translation>
    </message>
    <message>
      <source>Give %1, such as %1 offset_hz=-5:5:0.5.</source>
      <translation>请给出 %1，例如 %1 offset_hz=-5:5:0.5。</translation>
    </message>
    <message>
      <source>Give %1. The command `estimators` lists them.</source>
      <translation>请给出 %1。命令 `estimators` 可列出所有估计器。</translation>
    </message>
    <message>
      <source>Give a file of phasors.</source>
      <translation>请给出一个相量文件。</translation>
    </message>
    <message>
      <source>Give both %1 and %2.</source>
      <translation>请同时给出 %1 和 %2。</translation>
    </message>
    <message>
      <source>Give one channel, or three as phases A,B,C; %1 names %2.</source>
      <translation>请给出一个通道，或按 A,B,C 给出三相；%1 指定了 %2 个。</translation>
    </message>
    <message>
      <source>Give one signal: a file, %1 or %2.</source>
      <translation>请给出一个信号：文件、%1 或 %2。</translation>
    </message>
    <message>
      <source>Give python:FILE, lib:FILE or exec:COMMAND.</source>
      <translation>请给出 python:FILE、lib:FILE 或 exec:COMMAND。</translation>
    </message>
    <message>
      <source>Give the device's host: its name or IP address.</source>
      <translation>请给出装置的主机：名称或 IP 地址。</translation>
    </message>
    <message>
      <source>Go to a page</source>
      <translation>切换页面</translation>
    </message>
    <message>
      <source>Grade a &amp;device's phasors…</source>
      <translation>评估装置的相量(&amp;D)…</translation>
    </message>
    <message>
      <source>Grade them</source>
      <translation>评定</translation>
    </message>
    <message>
      <source>Growing</source>
      <translation>增长振荡</translation>
    </message>
    <message>
      <source>Growing sub-super</source>
      <translation>增长的次/超同步</translation>
    </message>
    <message>
      <source>Growing tones</source>
      <translation>增长分量</translation>
    </message>
    <message>
      <source>Growth</source>
      <translation>增长率</translation>
    </message>
    <message>
      <source>Guess again</source>
      <translation>重新推测</translation>
    </message>
    <message>
      <source>Guessed currents: %1.</source>
      <translation>推测的电流：%1。</translation>
    </message>
    <message>
      <source>Guessed voltages: %1.</source>
      <translation>推测的电压：%1。</translation>
    </message>
    <message>
      <source>HTML report</source>
      <translation>HTML 报告</translation>
    </message>
    <message>
      <source>Half a cycle apart, 50 dB</source>
      <translation>相隔半个周波，50 dB</translation>
    </message>
    <message>
      <source>Harm.</source>
      <translation>谐波</translation>
    </message>
    <message>
      <source>Harmonic</source>
      <translation>谐波</translation>
    </message>
    <message>
      <source>Harmonic %1</source>
      <translation>%1 次谐波</translation>
    </message>
    <message>
      <source>Harmonic subgroup</source>
      <translation>谐波子群</translation>
    </message>
    <message>
      <source>Harmonics</source>
      <translation>谐波</translation>
    </message>
    <message>
      <source>Harmonics are measured on the first phase, %1.</source>
      <translation>谐波在第一相 %1 上测量。</translation>
    </message>
    <message>
      <source>Hatched cells are over the limit.</source>
      <translation>带斜线的格超出限值。</translation>
    </message>
    <message>
      <source>Header text</source>
      <translation>头文件内容</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>高度</translation>
    </message>
    <message>
      <source>Highest magnitude</source>
      <translation>最高幅值</translation>
    </message>
    <message>
      <source>Hold Ctrl and pick three channels to use them as phases A, B and C.</source>
      <translation>按住 Ctrl 选择三个通道，即可作为 A、B、C 三相。</translation>
    </message>
    <message>
      <source>Host</source>
      <translation>主机</translation>
    </message>
    <message>
      <source>How far past the report instant the estimator reads.</source>
      <translation>算法在报告时刻之后还要读取多长的数据。</translation>
    </message>
    <message>
      <source>How much of the signal is in view, and is scored.</source>
      <translation>显示并参与统计的信号长度。</translation>
    </message>
    <message>
      <source>How much of the stream is charted.</source>
      <translation>图表显示多长的数据流。</translation>
    </message>
    <message>
      <source>How often the stream broke and came back.</source>
      <translation>数据流中断后恢复的次数。</translation>
    </message>
    <message>
      <source>How to read</source>
      <translation>读取方式</translation>
    </message>
    <message>
      <source>How to read %1</source>
      <translation>如何读取 %1</translation>
    </message>
    <message>
      <source>How to read…</source>
      <translation>读取方式…</translation>
    </message>
    <message>
      <source>IEC subgroups</source>
      <translation>IEC 子群</translation>
    </message>
    <message>
      <source>IEC window</source>
      <translation>IEC 窗</translation>
    </message>
    <message>
      <source>IEEE reference model, class M</source>
      <translation>IEEE 参考模型，M 类</translation>
    </message>
    <message>
      <source>IEEE reference model, class P</source>
      <translation>IEEE 参考模型，P 类</translation>
    </message>
    <message>
      <source>INCOMPLETE</source>
      <translation>不完整</translation>
    </message>
    <message>
      <source>Id</source>
      <translation>标识码</translation>
    </message>
    <message>
      <source>Imaginary part</source>
      <translation>虚部</translation>
    </message>
    <message>
      <source>Improved Taylor weighted least squares (Cao and others)</source>
      <translation>改进泰勒加权最小二乘法（Cao 等）</translation>
    </message>
    <message>
      <source>In</source>
      <translation>分析量</translation>
    </message>
    <message>
      <source>In Hz/s. It may be absent.</source>
      <translation>单位为 Hz/s。可以没有。</translation>
    </message>
    <message>
      <source>Incomplete under %1: %2.</source>
      <translation>按 %1 不完整：%2。</translation>
    </message>
    <message>
      <source>Initial phase (°)</source>
      <translation>初相位（°）</translation>
    </message>
    <message>
      <source>Initial phase φ₀</source>
      <translation>初相位 φ₀</translation>
    </message>
    <message>
      <source>Integrator gain</source>
      <translation>积分器增益</translation>
    </message>
    <message>
      <source>Interferer</source>
      <translation>干扰</translation>
    </message>
    <message>
      <source>Interfering tone</source>
      <translation>干扰频率</translation>
    </message>
    <message>
      <source>Interharmonic subgroup above it</source>
      <translation>其上的间谐波子群</translation>
    </message>
    <message>
      <source>Interharmonics</source>
      <translation>间谐波</translation>
    </message>
    <message>
      <source>Internal error: %1</source>
      <translation>内部错误：%1</translation>
    </message>
    <message>
      <source>Interpolated DFT</source>
      <translation>插值 DFT</translation>
    </message>
    <message>
      <source>Invalid</source>
      <translation>无效</translation>
    </message>
    <message>
      <source>Invalid reports of %1: %2.</source>
      <translation>%1 的无效报告：%2。</translation>
    </message>
    <message>
      <source>Islanding</source>
      <translation>孤岛</translation>
    </message>
    <message>
      <source>It agrees if the windows are half a cycle apart, and not the two samples that the paper gives.</source>
      <translation>若两窗相隔半个周波而非论文所给的两个采样点，则相符。</translation>
    </message>
    <message>
      <source>It declined %1 reports.</source>
      <translation>它放弃了 %1 个报告。</translation>
    </message>
    <message>
      <source>It has no settings.</source>
      <translation>它没有设置项。</translation>
    </message>
    <message>
      <source>It is loaded again whenever its file, or a module that it imports, is saved.</source>
      <translation>每当其文件或其导入的模块被保存时，都会重新加载。</translation>
    </message>
    <message>
      <source>It lies within the spread if the noise is 3 dB stronger than the paper says, as when set against unit power.</source>
      <translation>若噪声比论文所述强 3 dB（如按单位功率设定），则落在分布范围内。</translation>
    </message>
    <message>
      <source>It plays for %1: %2 points in %3 MB, with peaks of %4 V.</source>
      <translation>回放时长 %1：%2 个测试点，共 %3 MB，峰值 %4 V。</translation>
    </message>
    <message>
      <source>Iterative interpolated DFT</source>
      <translation>迭代插值 DFT</translation>
    </message>
    <message>
      <source>Its .inf file is missing, so the channels have no names or units.</source>
      <translation>缺少其 .inf 文件，因此通道没有名称和单位。</translation>
    </message>
    <message>
      <source>Its angle</source>
      <translation>其相角</translation>
    </message>
    <message>
      <source>Its angle from the positive sequence, on phase A.</source>
      <translation>A 相上相对于正序的相角。</translation>
    </message>
    <message>
      <source>Its angle turns the opposite way to its frequency: one has the wrong sign.</source>
      <translation>其相角的转向与频率相反：两者之一符号有误。</translation>
    </message>
    <message>
      <source>Its derivative by time, from the estimators that give one.</source>
      <translation>其对时间的导数，来自能给出该量的算法。</translation>
    </message>
    <message>
      <source>Its dynamic TPE is %1 on average, %2 at the 95th percentile and %3 at worst.</source>
      <translation>其动态 TPE 平均为 %1，95 百分位数为 %2，最大为 %3。</translation>
    </message>
    <message>
      <source>Its frequencies fit the waveform as deviations from nominal in mHz (%1).</source>
      <translation>若把其频率视为以 mHz 计的额定值偏差，则与波形相符（%1）。</translation>
    </message>
    <message>
      <source>Its frequency agrees with its angle's slope.</source>
      <translation>其频率与相角的斜率相符。</translation>
    </message>
    <message>
      <source>Its frequency could not be held against its angle.</source>
      <translation>其频率无法与相角对照。</translation>
    </message>
    <message>
      <source>Its frequency is far off its angle's slope for %1 % of the time.</source>
      <translation>其频率在 %1 % 的时间内与相角的斜率相差很大。</translation>
    </message>
    <message>
      <source>Its frequency is usually %1 Hz off its angle's slope.</source>
      <translation>其频率与相角的斜率通常相差 %1 Hz。</translation>
    </message>
    <message>
      <source>Its full size, as a share of the fundamental.</source>
      <translation>满幅大小，以基波为基准。</translation>
    </message>
    <message>
      <source>Its headings name a phasor, but its rows come as fast as samples, and are read as a waveform (%1).</source>
      <translation>标题表明是相量，但各行的速率与采样相当，因此按波形读取（%1）。</translation>
    </message>
    <message>
      <source>Its latency is %1, an estimate takes %2, and %3 of its reports are invalid.</source>
      <translation>其报告延时为 %1，每次估计耗时 %2，%3 的报告无效。</translation>
    </message>
    <message>
      <source>Its own timing is ignored in favour of the given sampling rate.</source>
      <translation>已忽略文件自身的时间信息而采用给定的采样率。</translation>
    </message>
    <message>
      <source>Its rows come too slowly for a mains waveform. If it holds phasors, say in which columns (%1).</source>
      <translation>各行的速率太低，不像工频波形。若其中是相量，请指明所在的列（%1）。</translation>
    </message>
    <message>
      <source>Its share of all the modes' energy.</source>
      <translation>占全部模态能量的比例。</translation>
    </message>
    <message>
      <source>Its tightest check is %1 in “%2”, at %3 of the limit.</source>
      <translation>最接近限值的是“%2”中的 %1，为限值的 %3。</translation>
    </message>
    <message>
      <source>Its worst %1 there over the better baseline's</source>
      <translation>此时其最大%1与较优对比方法之比</translation>
    </message>
    <message>
      <source>JSON data</source>
      <translation>JSON 数据</translation>
    </message>
    <message>
      <source>JUnit XML</source>
      <translation>JUnit XML</translation>
    </message>
    <message>
      <source>Judges the ticked estimators in simulation.</source>
      <translation>通过仿真判定勾选的算法。</translation>
    </message>
    <message>
      <source>Judges what a real device returned for a plan that a test set played.</source>
      <translation>判定真实装置对测试仪所回放方案的输出。</translation>
    </message>
    <message>
      <source>Judging the device's phasors…</source>
      <translation>正在判定装置的相量…</translation>
    </message>
    <message>
      <source>Jumps of the device's clock: %1. No loss is counted across one.</source>
      <translation>装置时钟跳变次数：%1。跳变处不计丢帧。</translation>
    </message>
    <message>
      <source>Keep as baseline</source>
      <translation>设为基线</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>类型</translation>
    </message>
    <message>
      <source>Known signal</source>
      <translation>已知信号</translation>
    </message>
    <message>
      <source>LaTeX table</source>
      <translation>LaTeX 表格</translation>
    </message>
    <message>
      <source>Latency</source>
      <translation>报告延时</translation>
    </message>
    <message>
      <source>Latency is one number, in the table below. It leaves out a device's processing and communication.</source>
      <translation>报告延时只是一个数值，见下表。它不含装置的处理和通信时间。</translation>
    </message>
    <message>
      <source>Latency is one number, in the table below: the longest time from a frame's stamp to its arrival in the capture.</source>
      <translation>报告延时只是一个数，见下表：从帧的时标到它在抓包中到达的最长时间。</translation>
    </message>
    <message>
      <source>Latency: not tested. Every frame arrives %1 s or more after its stamp, so the capture's clock is not on the device's time.</source>
      <translation>报告延时：未测试。每帧都比时标晚 %1 秒以上到达，可见抓包时钟与装置时间不一致。</translation>
    </message>
    <message>
      <source>Latency: not tested. Frames arrive up to %1 s before their stamps, so the capture's clock is not on the device's time.</source>
      <translation>报告延时：未测试。帧最多比时标早 %1 秒到达，可见抓包时钟与装置时间不一致。</translation>
    </message>
    <message>
      <source>Latency: not tested. It takes arrival times, which only a pcap or pcapng capture has.</source>
      <translation>报告延时：未测试。它需要到达时间，只有 pcap 或 pcapng 抓包文件才有。</translation>
    </message>
    <message>
      <source>Leave them unticked</source>
      <translation>保持不勾选</translation>
    </message>
    <message>
      <source>Left out at %1 reports a second, where their swing lies on the other side of half the rate than their truth assumes: %2.</source>
      <translation>每秒 %1 次报告时，下列信号的波动频率相对于报告速率一半的位置与其真值的假定相反，故未计入：%2。</translation>
    </message>
    <message>
      <source>Left out, being no real vector or matrix of %1 samples: %2.</source>
      <translation>不是含 %1 个采样点的实向量或实矩阵，已略去：%2。</translation>
    </message>
    <message>
      <source>Legend</source>
      <translation>图例</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>时长</translation>
    </message>
    <message>
      <source>Length of a generated file or an analysis; the live signal has no end.</source>
      <translation>生成文件或分析的长度；实时信号没有终点。</translation>
    </message>
    <message>
      <source>Length of the window in nominal cycles.</source>
      <translation>以额定周波计的窗长。</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>浅色</translation>
    </message>
    <message>
      <source>Limit</source>
      <translation>限值</translation>
    </message>
    <message>
      <source>Limit profile</source>
      <translation>限值文件</translation>
    </message>
    <message>
      <source>Limit's status</source>
      <translation>限值状态</translation>
    </message>
    <message>
      <source>Listen on</source>
      <translation>监听地址</translation>
    </message>
    <message>
      <source>Live</source>
      <translation>实时</translation>
    </message>
    <message>
      <source>Load a baseline</source>
      <translation>载入基线</translation>
    </message>
    <message>
      <source>Load a standard</source>
      <translation>加载标准</translation>
    </message>
    <message>
      <source>Load baseline…</source>
      <translation>载入基线…</translation>
    </message>
    <message>
      <source>Load the phasors that a PMU reported for this recording.</source>
      <translation>载入 PMU 针对此录波上送的相量。</translation>
    </message>
    <message>
      <source>Loading %1</source>
      <translation>正在加载 %1</translation>
    </message>
    <message>
      <source>Locate %1</source>
      <translation>查找 %1</translation>
    </message>
    <message>
      <source>Locate it…</source>
      <translation>查找…</translation>
    </message>
    <message>
      <source>Log errors</source>
      <translation>对数误差</translation>
    </message>
    <message>
      <source>Loop</source>
      <translation>回路</translation>
    </message>
    <message>
      <source>Lowest dynamic TPE, by its 95th percentile on the %1 reports that all share, jumps left out</source>
      <translation>动态 TPE 最低（按 %1 个共有报告的 95 百分位数，不含突变）</translation>
    </message>
    <message>
      <source>Lowest worst %1</source>
      <translation>最大%1最小</translation>
    </message>
    <message>
      <source>Magn.</source>
      <translation>幅值</translation>
    </message>
    <message>
      <source>Magn. step</source>
      <translation>幅值阶跃</translation>
    </message>
    <message>
      <source>Magnitude</source>
      <translation>幅值</translation>
    </message>
    <message>
      <source>Magnitude less the true magnitude, over the latter.</source>
      <translation>幅值与真实幅值之差除以真实幅值。</translation>
    </message>
    <message>
      <source>Magnitude step</source>
      <translation>幅值阶跃</translation>
    </message>
    <message>
      <source>Magnitudes are</source>
      <translation>幅值类型</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>手册</translation>
    </message>
    <message>
      <source>Margin</source>
      <translation>裕度</translation>
    </message>
    <message>
      <source>Matrix pencil</source>
      <translation>矩阵束</translation>
    </message>
    <message>
      <source>Max</source>
      <translation>最大</translation>
    </message>
    <message>
      <source>Mean: the average over the valid reports.</source>
      <translation>均值：有效报告的平均值。</translation>
    </message>
    <message>
      <source>Measured</source>
      <translation>实测</translation>
    </message>
    <message>
      <source>Measuring harmonics</source>
      <translation>正在测量谐波</translation>
    </message>
    <message>
      <source>Median: half of the values are smaller.</source>
      <translation>中位数：一半的数值比它小。</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>方法</translation>
    </message>
    <message>
      <source>Methods</source>
      <translation>方法</translation>
    </message>
    <message>
      <source>Metric</source>
      <translation>指标</translation>
    </message>
    <message>
      <source>Milliseconds</source>
      <translation>毫秒</translation>
    </message>
    <message>
      <source>Min</source>
      <translation>最小</translation>
    </message>
    <message>
      <source>Missing</source>
      <translation>缺失</translation>
    </message>
    <message>
      <source>Mixed</source>
      <translation>混合</translation>
    </message>
    <message>
      <source>Mode</source>
      <translation>模式</translation>
    </message>
    <message>
      <source>Mode %1</source>
      <translation>模态 %1</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>模型</translation>
    </message>
    <message>
      <source>Modulation frequency</source>
      <translation>调制频率</translation>
    </message>
    <message>
      <source>Most rounds of estimating the interferer and the fundamental in turn.</source>
      <translation>交替估计干扰与基波的最大轮数。</translation>
    </message>
    <message>
      <source>Most rounds of resampling.</source>
      <translation>重采样的最大轮数。</translation>
    </message>
    <message>
      <source>Most tones and harmonics that are fitted beside the fundamental.</source>
      <translation>基波以外最多拟合的间谐波和谐波个数。</translation>
    </message>
    <message>
      <source>Mouse and keyboard</source>
      <translation>鼠标与键盘</translation>
    </message>
    <message>
      <source>Moving averages in cascade, tuned to the measured frequency so that they null its image and harmonics.</source>
      <translation>级联的滑动平均，按测得的频率调整长度，以消除镜像和谐波。</translation>
    </message>
    <message>
      <source>Multifrequency Taylor-Fourier fit</source>
      <translation>多频泰勒-傅里叶拟合</translation>
    </message>
    <message>
      <source>Multiple of the fundamental's frequency.</source>
      <translation>基波频率的倍数。</translation>
    </message>
    <message>
      <source>Multiplies each row of the fit, so the weights are its square.</source>
      <translation>与拟合的每一行相乘，因此权重为其平方。</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>名称</translation>
    </message>
    <message>
      <source>Negative</source>
      <translation>负序</translation>
    </message>
    <message>
      <source>Negative if the mode grows. It holds for a ring-down or a forced oscillation; where ambient noise drives a mode, it reads too low.</source>
      <translation>模态增幅时为负。适用于衰减振荡或强迫振荡；模态由环境噪声激励时，读数偏低。</translation>
    </message>
    <message>
      <source>Negative if the oscillation grows.</source>
      <translation>振荡发散时为负。</translation>
    </message>
    <message>
      <source>Negative magnitudes in column %1, which count as no value: %2.</source>
      <translation>第 %1 列中的负幅值按无数值处理：%2 个。</translation>
    </message>
    <message>
      <source>Negative sequence</source>
      <translation>负序</translation>
    </message>
    <message>
      <source>Negative sequence over positive.</source>
      <translation>负序与正序之比。</translation>
    </message>
    <message>
      <source>Next is %1, with %2.</source>
      <translation>其次是 %1，为 %2。</translation>
    </message>
    <message>
      <source>No configuration came from %1: %2</source>
      <translation>未收到来自 %1 的配置：%2</translation>
    </message>
    <message>
      <source>No data has come for %1 s.</source>
      <translation>已有 %1 s 没有数据。</translation>
    </message>
    <message>
      <source>No digital channel changes in this record.</source>
      <translation>该录波中没有开关量变位。</translation>
    </message>
    <message>
      <source>No estimator can be ranked by %1: that takes a value on every signal, and at most %2 % of reports invalid.</source>
      <translation>没有算法可按%1 排名：须在每个信号上都有数值，且无效报告不超过 %2 %。</translation>
    </message>
    <message>
      <source>No estimator can be ranked.</source>
      <translation>没有可排名的算法。</translation>
    </message>
    <message>
      <source>No estimator matches the search.</source>
      <translation>没有符合搜索条件的算法。</translation>
    </message>
    <message>
      <source>No frequency lies outside the passband at this reporting rate.</source>
      <translation>在该报告速率下没有位于通带之外的频率。</translation>
    </message>
    <message>
      <source>No heading names the time; column %1, which only rises, is taken for it.</source>
      <translation>没有表头指明时间；已将单调递增的第 %1 列作为时间。</translation>
    </message>
    <message>
      <source>No heading says so, but the angle shows the frequencies to be deviations from nominal in mHz, and they are taken as such (%1).</source>
      <translation>标题未说明，但相角表明这些频率是以 mHz 计的额定值偏差，已按此读取（%1）。</translation>
    </message>
    <message>
      <source>No one oscillation fits the whole range, so the results are for the part from %1 s to %2 s. %3</source>
      <translation>没有单一振荡能拟合整个范围，以下结果对应 %1 s 至 %2 s 的部分。%3</translation>
    </message>
    <message>
      <source>No oscillation: amplitude and angle swing by less than %1 %.</source>
      <translation>无振荡：幅值和相角的摆动小于 %1 %。</translation>
    </message>
    <message>
      <source>No oscillation: no damped sinusoid from %1 to %2 Hz explains the movement in this range.</source>
      <translation>无振荡：%1 至 %2 Hz 之间没有衰减正弦能解释该范围内的变化。</translation>
    </message>
    <message>
      <source>No oscillation: no damped sinusoid from %1 to %2 Hz stands out from the noise.</source>
      <translation>无振荡：%1 至 %2 Hz 之间没有高出噪声的衰减正弦分量。</translation>
    </message>
    <message>
      <source>No oscillation: the movement has fewer than %1 periods in this range. Choose a longer one.</source>
      <translation>无振荡：该范围内的变化不足 %1 个周期。请选择更长的范围。</translation>
    </message>
    <message>
      <source>No oscillation: the movement is a single transient.</source>
      <translation>无振荡：该变化是单次暂态。</translation>
    </message>
    <message>
      <source>No page has that.</source>
      <translation>没有页面包含该内容。</translation>
    </message>
    <message>
      <source>No point of these tests can be played at this sampling rate and reporting rate.</source>
      <translation>在此采样率和报告速率下，这些测试没有可回放的测试点。</translation>
    </message>
    <message>
      <source>No spectrum can be measured: it takes eight unbroken cycles of a waveform near %1 Hz around a report instant.</source>
      <translation>无法测量频谱：报告时刻附近需要连续八个周波、频率接近 %1 Hz 的波形。</translation>
    </message>
    <message>
      <source>No sudden change.</source>
      <translation>没有突变。</translation>
    </message>
    <message>
      <source>No trigger, edge or sudden change.</source>
      <translation>没有触发、变位或突变。</translation>
    </message>
    <message>
      <source>No uncertainty was stated, so the test set's own error counts as the device's.</source>
      <translation>未给出不确定度，因此测试仪自身的误差计入装置误差。</translation>
    </message>
    <message>
      <source>No valid estimate in this range.</source>
      <translation>该范围内没有有效估计。</translation>
    </message>
    <message>
      <source>No valid value in this span.</source>
      <translation>此时段内没有有效值。</translation>
    </message>
    <message>
      <source>No waveform at the nominal frequency was found in it.</source>
      <translation>其中未发现额定频率的波形。</translation>
    </message>
    <message>
      <source>No winner on the %1 reports that all share, jumps left out. At or below the dynamic TPE's noise floor of %2: %3.</source>
      <translation>在 %1 个共有报告上（不含突变）没有胜者。处于或低于动态 TPE 噪声底 %2 的有：%3。</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>序号</translation>
    </message>
    <message>
      <source>Noise</source>
      <translation>噪声</translation>
    </message>
    <message>
      <source>Noise floor</source>
      <translation>噪声底</translation>
    </message>
    <message>
      <source>Noise seeds</source>
      <translation>噪声种子数</translation>
    </message>
    <message>
      <source>Noisy</source>
      <translation>强噪声</translation>
    </message>
    <message>
      <source>Nominal</source>
      <translation>额定频率</translation>
    </message>
    <message>
      <source>Nominal frequency of the system.</source>
      <translation>系统的额定频率。</translation>
    </message>
    <message>
      <source>None is ranked: all share a dynamic TPE at only %1 reports, and it takes %2.</source>
      <translation>不予排名：共有动态 TPE 的报告只有 %1 个，而至少需要 %2 个。</translation>
    </message>
    <message>
      <source>None of the estimators has the setting %1.</source>
      <translation>没有任何算法具有设置 %1。</translation>
    </message>
    <message>
      <source>Not connected.</source>
      <translation>未连接。</translation>
    </message>
    <message>
      <source>Not counted, being only an illustration: %1.</source>
      <translation>仅作示意、不计入的：%1。</translation>
    </message>
    <message>
      <source>Not ranked, for want of valid reports: %1.</source>
      <translation>因有效报告不足而未排名：%1。</translation>
    </message>
    <message>
      <source>Not tested: %1.</source>
      <translation>未测试：%1。</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>说明</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>说明</translation>
    </message>
    <message>
      <source>Now</source>
      <translation>本次</translation>
    </message>
    <message>
      <source>Odd harmonics on an off-nominal fundamental, where a fixed filter no longer rejects them.</source>
      <translation>偏离额定频率的基波叠加奇次谐波，此时固定滤波器不再能抑制它们。</translation>
    </message>
    <message>
      <source>Of %1 reports, %2 are invalid, and %3 are valid with a TVE over 1 %.</source>
      <translation>%1 个报告中，%2 个无效，%3 个有效但 TVE 超过 1 %。</translation>
    </message>
    <message>
      <source>Of a phasor in polar form.</source>
      <translation>极坐标形式的相量。</translation>
    </message>
    <message>
      <source>Of a phasor in rectangular form.</source>
      <translation>直角坐标形式的相量。</translation>
    </message>
    <message>
      <source>Of the first draw; the others count up from it.</source>
      <translation>第一次抽样的种子；其余依次递增。</translation>
    </message>
    <message>
      <source>Of the offset that is removed exactly.</source>
      <translation>能被完全去除的衰减直流分量的时间常数。</translation>
    </message>
    <message>
      <source>Of the offset that keeps each phase continuous.</source>
      <translation>使各相保持连续的直流偏移的时间常数。</translation>
    </message>
    <message>
      <source>Offset</source>
      <translation>频偏</translation>
    </message>
    <message>
      <source>One column</source>
      <translation>单栏</translation>
    </message>
    <message>
      <source>One damped sinusoid fitted to amplitude and angle together. Trust this one on a recording.</source>
      <translation>对幅值和相角同时拟合一个衰减正弦。分析录波时请以此为准。</translation>
    </message>
    <message>
      <source>One hertz a second across class P's range, and back.</source>
      <translation>以每秒一赫兹扫过 P 类的范围，再返回。</translation>
    </message>
    <message>
      <source>One is in %1 and the other in %2, so there is no TVE between them.</source>
      <translation>一个以 %1 计，另一个以 %2 计，两者之间没有 TVE。</translation>
    </message>
    <message>
      <source>One of those that are ticked.</source>
      <translation>已勾选的算法之一。</translation>
    </message>
    <message>
      <source>One period of a 2 Hz oscillation.</source>
      <translation>2 Hz 振荡的一个周期。</translation>
    </message>
    <message>
      <source>One phase is the harder case: nothing cancels its negative-frequency image.</source>
      <translation>单相更为严苛：其负频率镜像无从抵消。</translation>
    </message>
    <message>
      <source>One phase, or the positive sequence of three.</source>
      <translation>单相，或三相的正序。</translation>
    </message>
    <message>
      <source>One standard error, from the noise beside the mode.</source>
      <translation>一个标准误差，由模态附近的噪声得出。</translation>
    </message>
    <message>
      <source>One test alone is quicker, and leaves the verdict incomplete.</source>
      <translation>单独运行一项测试更快，但结论不完整。</translation>
    </message>
    <message>
      <source>Only %1 · Show all</source>
      <translation>仅 %1 · 显示全部</translation>
    </message>
    <message>
      <source>Only %1.</source>
      <translation>仅 %1。</translation>
    </message>
    <message>
      <source>Only rows of</source>
      <translation>仅读取</translation>
    </message>
    <message>
      <source>Only the stream with the svID</source>
      <translation>仅读取此 svID 的数据流</translation>
    </message>
    <message>
      <source>Only these tests were run: %1. Not tested: %2.</source>
      <translation>仅运行了这些测试：%1。未测试：%2。</translation>
    </message>
    <message>
      <source>Onset at %1 s.</source>
      <translation>扰动始于 %1 s。</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>打开</translation>
    </message>
    <message>
      <source>Open &amp;recent</source>
      <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
      <source>Open a file of phasors, such as a historian's export, or drop one on this window.</source>
      <translation>请打开一个相量文件（如历史库的导出文件），或将其拖到此窗口。</translation>
    </message>
    <message>
      <source>Open a project</source>
      <translation>打开项目</translation>
    </message>
    <message>
      <source>Open a waveform or phasors, or drop a file on this window: %1.</source>
      <translation>请打开波形或相量，或将文件拖到此窗口：%1。</translation>
    </message>
    <message>
      <source>Open the e&amp;xample recording</source>
      <translation>打开示例录波(&amp;X)</translation>
    </message>
    <message>
      <source>Open the exa&amp;mple phasors</source>
      <translation>打开示例相量(&amp;M)</translation>
    </message>
    <message>
      <source>Open the recording</source>
      <translation>打开录制文件</translation>
    </message>
    <message>
      <source>Open them alone</source>
      <translation>单独打开</translation>
    </message>
    <message>
      <source>Open what was recorded as a file of phasors.</source>
      <translation>将录制的内容作为相量文件打开。</translation>
    </message>
    <message>
      <source>Open without it</source>
      <translation>不使用该文件</translation>
    </message>
    <message>
      <source>Opens the Live page on the signal of the chosen check's worst result, with the cursors around it. A double-click on a cell or a check does the same.</source>
      <translation>在实时页面打开所选检查项最差结果的信号，并用游标标出。双击单元格或检查项效果相同。</translation>
    </message>
    <message>
      <source>Order</source>
      <translation>阶次</translation>
    </message>
    <message>
      <source>Order %1</source>
      <translation>阶次 %1</translation>
    </message>
    <message>
      <source>Order %1 is absent, or above what the sampling allows.</source>
      <translation>%1 次谐波不存在，或超出采样率允许的范围。</translation>
    </message>
    <message>
      <source>Oscillation</source>
      <translation>振荡</translation>
    </message>
    <message>
      <source>Oscillation frequency</source>
      <translation>振荡频率</translation>
    </message>
    <message>
      <source>Oscillation frequency at 2 Hz, by the published formula: worst error (%)</source>
      <translation>2 Hz 时按原文公式求得的振荡频率：最大误差（%）</translation>
    </message>
    <message>
      <source>Out-of-band</source>
      <translation>带外干扰</translation>
    </message>
    <message>
      <source>Over %1 draws the median is %2 and the 95th percentile %3. The worst has seed %4.</source>
      <translation>%1 次抽样的中位数为 %2，95 百分位数为 %3。最差一次的种子为 %4。</translation>
    </message>
    <message>
      <source>Over %1 shared frames, the TVE between them is %2 % on average and %3 % at worst.</source>
      <translation>在共有的 %1 帧上，两者间的 TVE 平均为 %2 %，最大为 %3 %。</translation>
    </message>
    <message>
      <source>Over the limit of %1.</source>
      <translation>超出限值 %1。</translation>
    </message>
    <message>
      <source>Over the limits of %1: %2.</source>
      <translation>超出 %1 的限值：%2。</translation>
    </message>
    <message>
      <source>Overshoot</source>
      <translation>超调量</translation>
    </message>
    <message>
      <source>P and Q</source>
      <translation>P 和 Q</translation>
    </message>
    <message>
      <source>P, for protection, must answer quickly; M, for measurement, must also reject interference.</source>
      <translation>P 类用于保护，须快速响应；M 类用于测量，还须抑制干扰。</translation>
    </message>
    <message>
      <source>PASS</source>
      <translation>合格</translation>
    </message>
    <message>
      <source>PDF document</source>
      <translation>PDF 文档</translation>
    </message>
    <message>
      <source>PDF report</source>
      <translation>PDF 报告</translation>
    </message>
    <message>
      <source>PM</source>
      <translation>调相</translation>
    </message>
    <message>
      <source>PM %1 rad at %2 Hz</source>
      <translation>调相 %1 rad，%2 Hz</translation>
    </message>
    <message>
      <source>PMU error</source>
      <translation>PMU 错误</translation>
    </message>
    <message>
      <source>PMUs left out because they have no phasor or sent no data: %1, first %2.</source>
      <translation>因没有相量或未发送数据而略去的 PMU：%1，第一个是 %2。</translation>
    </message>
    <message>
      <source>PNG image</source>
      <translation>PNG 图像</translation>
    </message>
    <message>
      <source>Packets cut short by the capture's snap length: %1.</source>
      <translation>被抓包长度上限截断的报文：%1。</translation>
    </message>
    <message>
      <source>Packets of sampled values left out because they are cut or garbled: %1.</source>
      <translation>因被截断或损坏而略去的采样值报文：%1。</translation>
    </message>
    <message>
      <source>Page %1 of %2</source>
      <translation>第 %1 页，共 %2 页</translation>
    </message>
    <message>
      <source>Pages</source>
      <translation>页面</translation>
    </message>
    <message>
      <source>Pair</source>
      <translation>双分量</translation>
    </message>
    <message>
      <source>Pan</source>
      <translation>平移</translation>
    </message>
    <message>
      <source>Paper mode</source>
      <translation>论文模式</translation>
    </message>
    <message>
      <source>Papers</source>
      <translation>文献</translation>
    </message>
    <message>
      <source>Pass limit</source>
      <translation>迭代上限</translation>
    </message>
    <message>
      <source>Passes</source>
      <translation>迭代次数</translation>
    </message>
    <message>
      <source>Peak change of the angle.</source>
      <translation>相角变化的峰值。</translation>
    </message>
    <message>
      <source>Peak change of the frequency.</source>
      <translation>频率变化的峰值。</translation>
    </message>
    <message>
      <source>Peak change of the magnitude.</source>
      <translation>幅值变化的峰值。</translation>
    </message>
    <message>
      <source>Peak swing at the start of the range.</source>
      <translation>范围起点处摆动的峰值。</translation>
    </message>
    <message>
      <source>Peak swing at the start of the range. The patent's model makes it equal to the amplitude's.</source>
      <translation>范围起点处摆动的峰值。专利的模型令其与幅值的深度相等。</translation>
    </message>
    <message>
      <source>Peak, at the start of what is analysed.</source>
      <translation>分析起点处的峰值。</translation>
    </message>
    <message>
      <source>Phase</source>
      <translation>相位</translation>
    </message>
    <message>
      <source>Phase %1</source>
      <translation>%1 相</translation>
    </message>
    <message>
      <source>Phase (°)</source>
      <translation>相位（°）</translation>
    </message>
    <message>
      <source>Phase angle</source>
      <translation>相角</translation>
    </message>
    <message>
      <source>Phase at %1</source>
      <translation>%1 时的相位</translation>
    </message>
    <message>
      <source>Phase at the first sample</source>
      <translation>首个采样点的相位</translation>
    </message>
    <message>
      <source>Phase error, %1</source>
      <translation>相位误差，%1</translation>
    </message>
    <message>
      <source>Phase jumps</source>
      <translation>相位跳变</translation>
    </message>
    <message>
      <source>Phase modulation</source>
      <translation>相位调制</translation>
    </message>
    <message>
      <source>Phase of order %1</source>
      <translation>%1 次谐波的相位</translation>
    </message>
    <message>
      <source>Phase rate</source>
      <translation>相位变化率</translation>
    </message>
    <message>
      <source>Phase step</source>
      <translation>相位阶跃</translation>
    </message>
    <message>
      <source>Phase-difference algorithms 1 to 5, and a rectangular window of about 200 ms resampled to the measured frequency, as in IEC 61000-4-7.</source>
      <translation>相位差算法 1 至 5，以及按 IEC 61000-4-7 重采样到实测频率的约 200 ms 矩形窗。</translation>
    </message>
    <message>
      <source>Phase-difference correction</source>
      <translation>相位差校正法</translation>
    </message>
    <message>
      <source>Phase-difference correction (Ma and Chen)</source>
      <translation>相位差校正法（Ma 与 Chen）</translation>
    </message>
    <message>
      <source>Phases</source>
      <translation>相数</translation>
    </message>
    <message>
      <source>Phases of the orders above 0.05 %, in degrees</source>
      <translation>含量高于 0.05 % 的各次的相位（度）</translation>
    </message>
    <message>
      <source>Phasor</source>
      <translation>相量</translation>
    </message>
    <message>
      <source>PhasorBench manual</source>
      <translation>PhasorBench 手册</translation>
    </message>
    <message>
      <source>Phasors</source>
      <translation>相量</translation>
    </message>
    <message>
      <source>Places the tone between the two largest bins of a Hann-windowed DFT, and leaves its image in.</source>
      <translation>在汉宁窗 DFT 最大的两条谱线之间确定信号，不消除其镜像。</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>方案</translation>
    </message>
    <message>
      <source>Play the plan into the device from a second of UTC, and choose the phasors that it returned: a table, COMTRADE or a capture.</source>
      <translation>从 UTC 整秒起向装置回放方案，再选择装置返回的相量：表格、COMTRADE 或抓包文件。</translation>
    </message>
    <message>
      <source>Play the signal from its beginning (Ctrl+R)</source>
      <translation>从头播放信号（Ctrl+R）</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>测试点</translation>
    </message>
    <message>
      <source>Point at it, or the up and down arrows</source>
      <translation>指向它，或按上下方向键</translation>
    </message>
    <message>
      <source>Point at its heading, or Shift+F1</source>
      <translation>指向其表头，或按 Shift+F1</translation>
    </message>
    <message>
      <source>Point, or the left and right arrows</source>
      <translation>指向，或左右方向键</translation>
    </message>
    <message>
      <source>Point: 1.234 is a little over one</source>
      <translation>点号：1.234 略大于一</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>点数</translation>
    </message>
    <message>
      <source>Points above the highest magnitude, which are left out: %1. The verdict will be incomplete.</source>
      <translation>超过最高幅值而被略去的测试点：%1。结论将不完整。</translation>
    </message>
    <message>
      <source>Points at which some report has no estimate.</source>
      <translation>有报告缺少估计值的点。</translation>
    </message>
    <message>
      <source>Points at which this figure is over the limit on the worst error, including any outside the standard's test.</source>
      <translation>此数值超出最大误差的限值的点，包括标准测试范围之外的点。</translation>
    </message>
    <message>
      <source>Polluted</source>
      <translation>谐波污染</translation>
    </message>
    <message>
      <source>Port</source>
      <translation>端口</translation>
    </message>
    <message>
      <source>Positive sequence</source>
      <translation>正序</translation>
    </message>
    <message>
      <source>Power and impedance need three voltages and three currents, or one of each to earth.</source>
      <translation>功率和阻抗需要三个电压和三个电流，或各一个对地量。</translation>
    </message>
    <message>
      <source>Power and impedance need voltages and currents, and a generated signal is only one of them. Open a recording.</source>
      <translation>功率和阻抗需要电压和电流，而生成的信号只有其中之一。请打开录波。</translation>
    </message>
    <message>
      <source>Preset “%1”</source>
      <translation>预设“%1”</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>预览</translation>
    </message>
    <message>
      <source>Primary</source>
      <translation>一次值</translation>
    </message>
    <message>
      <source>Processor time for one estimate on this computer, with warm caches. For your own program, the time waited for it.</source>
      <translation>在本机缓存预热后一次估计所用的处理器时间。对您自己的程序，则为等待它的时间。</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>进度</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>项目</translation>
    </message>
    <message>
      <source>Published results, recomputed</source>
      <translation>文献结果重算</translation>
    </message>
    <message>
      <source>Python file</source>
      <translation>Python 文件</translation>
    </message>
    <message>
      <source>Python files, Octave files, libraries and programs</source>
      <translation>Python 文件、Octave 文件、库和程序</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>分析量</translation>
    </message>
    <message>
      <source>R and X</source>
      <translation>R 和 X</translation>
    </message>
    <message>
      <source>RFE</source>
      <translation>RFE</translation>
    </message>
    <message>
      <source>RFE over 100 ms</source>
      <translation>100 ms 窗 RFE</translation>
    </message>
    <message>
      <source>RFE over 500 ms</source>
      <translation>500 ms 窗 RFE</translation>
    </message>
    <message>
      <source>RFE response time</source>
      <translation>RFE 响应时间</translation>
    </message>
    <message>
      <source>RMS</source>
      <translation>均方根</translation>
    </message>
    <message>
      <source>RMS %1</source>
      <translation>%1 均方根</translation>
    </message>
    <message>
      <source>RMS of %1</source>
      <translation>%1 的有效值</translation>
    </message>
    <message>
      <source>RMS value of the fundamental.</source>
      <translation>基波的有效值。</translation>
    </message>
    <message>
      <source>RMS, phase A</source>
      <translation>A 相有效值</translation>
    </message>
    <message>
      <source>RMS, phase B</source>
      <translation>B 相有效值</translation>
    </message>
    <message>
      <source>RMS, phase C</source>
      <translation>C 相有效值</translation>
    </message>
    <message>
      <source>RMS, unless the heading says peak.</source>
      <translation>有效值，除非表头注明为峰值。</translation>
    </message>
    <message>
      <source>RMS: the root of the mean square.</source>
      <translation>RMS：均方根。</translation>
    </message>
    <message>
      <source>ROCOF</source>
      <translation>频率变化率</translation>
    </message>
    <message>
      <source>ROCOF error: rate of change of frequency less the true one.</source>
      <translation>频率变化率误差：频率变化率与其真值之差。</translation>
    </message>
    <message>
      <source>Ramp</source>
      <translation>斜坡</translation>
    </message>
    <message>
      <source>Random signals of each family; 0 for the presets alone.</source>
      <translation>每族的随机信号数；0 表示只用预设。</translation>
    </message>
    <message>
      <source>Random: %1</source>
      <translation>随机：%1</translation>
    </message>
    <message>
      <source>Range</source>
      <translation>频率范围</translation>
    </message>
    <message>
      <source>Rate</source>
      <translation>变化率</translation>
    </message>
    <message>
      <source>Rate of change of frequency.</source>
      <translation>频率变化率。</translation>
    </message>
    <message>
      <source>Rated voltage</source>
      <translation>额定电压</translation>
    </message>
    <message>
      <source>Ratio</source>
      <translation>变比</translation>
    </message>
    <message>
      <source>Re&amp;start</source>
      <translation>重新开始</translation>
    </message>
    <message>
      <source>Reactive power Q</source>
      <translation>无功功率 Q</translation>
    </message>
    <message>
      <source>Read so because it matches: %1</source>
      <translation>因为相符而如此解读：%1</translation>
    </message>
    <message>
      <source>Read the values</source>
      <translation>读取数值</translation>
    </message>
    <message>
      <source>Reading %1</source>
      <translation>正在读取 %1</translation>
    </message>
    <message>
      <source>Reading the record</source>
      <translation>正在读取录波</translation>
    </message>
    <message>
      <source>Readings</source>
      <translation>对标准的理解</translation>
    </message>
    <message>
      <source>Real part</source>
      <translation>实部</translation>
    </message>
    <message>
      <source>Receiving id %1 from %2 over %3.</source>
      <translation>正在通过 %3 从 %2 接收标识码 %1 的数据。</translation>
    </message>
    <message>
      <source>Recolour an estimator</source>
      <translation>更改算法的颜色</translation>
    </message>
    <message>
      <source>Recompute</source>
      <translation>重算</translation>
    </message>
    <message>
      <source>Recomputed</source>
      <translation>重算</translation>
    </message>
    <message>
      <source>Recomputing the paper</source>
      <translation>正在重算文献结果</translation>
    </message>
    <message>
      <source>Reconnecting. %1</source>
      <translation>正在重连。%1</translation>
    </message>
    <message>
      <source>Reconnections</source>
      <translation>重连次数</translation>
    </message>
    <message>
      <source>Record</source>
      <translation>录波分析</translation>
    </message>
    <message>
      <source>Record the stream</source>
      <translation>录制数据流</translation>
    </message>
    <message>
      <source>Recorded in %1. Frames: %2 (%3).</source>
      <translation>已录制到 %1。帧数：%2（%3）。</translation>
    </message>
    <message>
      <source>Recording</source>
      <translation>录波</translation>
    </message>
    <message>
      <source>Recording to %1. Frames: %2 (%3).</source>
      <translation>正在录制到 %1。帧数：%2（%3）。</translation>
    </message>
    <message>
      <source>Recordings, phasors, projects and scenarios</source>
      <translation>录波、相量、项目和场景</translation>
    </message>
    <message>
      <source>Records</source>
      <translation>记录</translation>
    </message>
    <message>
      <source>Records that were played: %1.</source>
      <translation>已回放的记录：%1。</translation>
    </message>
    <message>
      <source>Record…</source>
      <translation>录制…</translation>
    </message>
    <message>
      <source>Reference</source>
      <translation>参考</translation>
    </message>
    <message>
      <source>Relay algorithms</source>
      <translation>继电保护算法</translation>
    </message>
    <message>
      <source>Remaining</source>
      <translation>剩余幅值</translation>
    </message>
    <message>
      <source>Remove from the list</source>
      <translation>从列表中移除</translation>
    </message>
    <message>
      <source>Remove the device's phasors</source>
      <translation>移除装置的相量</translation>
    </message>
    <message>
      <source>Remove this row</source>
      <translation>删除该行</translation>
    </message>
    <message>
      <source>Removes an offset of a known time constant before the DFT, at the price of more noise and harmonics.</source>
      <translation>在 DFT 之前去除时间常数已知的衰减直流分量，代价是噪声和谐波被放大。</translation>
    </message>
    <message>
      <source>Rename an estimator</source>
      <translation>重命名算法</translation>
    </message>
    <message>
      <source>Repeat</source>
      <translation>重复周期</translation>
    </message>
    <message>
      <source>Reports</source>
      <translation>报告</translation>
    </message>
    <message>
      <source>Reports for which no estimate could be made.</source>
      <translation>无法作出估计的报告。</translation>
    </message>
    <message>
      <source>Reports that were given as valid although their TVE is over 1 %.</source>
      <translation>TVE 超过 1 % 却被标为有效的报告。</translation>
    </message>
    <message>
      <source>Reports/s</source>
      <translation>帧/s</translation>
    </message>
    <message>
      <source>Reset</source>
      <translation>复位周期</translation>
    </message>
    <message>
      <source>Residual compensation, (Z0 − Z1) / 3·Z1. With the line's own, a loop to earth reads the line up to the fault.</source>
      <translation>零序补偿系数 (Z0 − Z1) / 3·Z1。取线路自身的值时，接地回路测得的是到故障点的线路阻抗。</translation>
    </message>
    <message>
      <source>Resolution of a PNG</source>
      <translation>PNG 的分辨率</translation>
    </message>
    <message>
      <source>Resolution of the converter.</source>
      <translation>模数转换器的分辨率。</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>结果</translation>
    </message>
    <message>
      <source>Right-click, or the menu key</source>
      <translation>右键，或菜单键</translation>
    </message>
    <message>
      <source>Rounds</source>
      <translation>轮数</translation>
    </message>
    <message>
      <source>Rows with the same time as the next: %1. The last of each time is used.</source>
      <translation>与下一行时间相同的行：%1。每个时刻取最后一行。</translation>
    </message>
    <message>
      <source>Run again</source>
      <translation>重新运行</translation>
    </message>
    <message>
      <source>Run or pause</source>
      <translation>运行或暂停</translation>
    </message>
    <message>
      <source>Run or pause (Space)</source>
      <translation>运行或暂停（空格）</translation>
    </message>
    <message>
      <source>Run them</source>
      <translation>运行</translation>
    </message>
    <message>
      <source>Run them only if you trust where they came from.</source>
      <translation>请仅在信任其来源时运行。</translation>
    </message>
    <message>
      <source>Running %1…</source>
      <translation>正在运行%1…</translation>
    </message>
    <message>
      <source>Running every test of %1…</source>
      <translation>正在运行 %1 的全部测试…</translation>
    </message>
    <message>
      <source>Runs at 49 Hz that fail or are over 10 mHz off</source>
      <translation>49 Hz 时失败或偏差超过 10 mHz 的运行</translation>
    </message>
    <message>
      <source>Runs each point with this many seeds, and draws their range as a band.</source>
      <translation>每个点用这么多个种子运行，并将其范围绘成色带。</translation>
    </message>
    <message>
      <source>R–X plane</source>
      <translation>R–X 平面</translation>
    </message>
    <message>
      <source>SNR</source>
      <translation>信噪比</translation>
    </message>
    <message>
      <source>SOC</source>
      <translation>世纪秒 SOC</translation>
    </message>
    <message>
      <source>STAT word</source>
      <translation>STAT 字</translation>
    </message>
    <message>
      <source>SVG image</source>
      <translation>SVG 图像</translation>
    </message>
    <message>
      <source>Sag</source>
      <translation>暂降</translation>
    </message>
    <message>
      <source>Sag with jump</source>
      <translation>带相位跳变的暂降</translation>
    </message>
    <message>
      <source>Sags</source>
      <translation>暂降</translation>
    </message>
    <message>
      <source>Samples</source>
      <translation>采样值</translation>
    </message>
    <message>
      <source>Samples a second</source>
      <translation>每秒采样数</translation>
    </message>
    <message>
      <source>Samples left out because an earlier one has the same count and other values: %1.</source>
      <translation>因已有计数相同而数值不同的采样点而略去的采样点：%1。</translation>
    </message>
    <message>
      <source>Samples left out because their data set is not the eight channels of 9-2LE: %1, first in the stream %2.</source>
      <translation>因数据集不是 9-2LE 的八个通道而略去的采样点：%1，最先出现在数据流 %2 中。</translation>
    </message>
    <message>
      <source>Samples lost from the stream: %1. Nothing is put in their place.</source>
      <translation>数据流中丢失的采样点：%1。不作任何填补。</translation>
    </message>
    <message>
      <source>Samples that are not synchronised to any clock (smpSynch 0): %1. Their angles have no fixed reference.</source>
      <translation>未与任何时钟同步的采样点（smpSynch 为 0）：%1。其相角没有固定参考。</translation>
    </message>
    <message>
      <source>Sampling</source>
      <translation>采样率</translation>
    </message>
    <message>
      <source>Saturates at</source>
      <translation>饱和点</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>保存</translation>
    </message>
    <message>
      <source>Save a copy of the s&amp;tandard…</source>
      <translation>保存标准的副本(&amp;T)…</translation>
    </message>
    <message>
      <source>Save a copy of the standard</source>
      <translation>保存标准的副本</translation>
    </message>
    <message>
      <source>Save chart</source>
      <translation>保存图表</translation>
    </message>
    <message>
      <source>Save figure</source>
      <translation>保存插图</translation>
    </message>
    <message>
      <source>Save its truth too? Cancel for none</source>
      <translation>是否同时保存真值？取消则不保存</translation>
    </message>
    <message>
      <source>Save or copy a chart</source>
      <translation>保存或复制图表</translation>
    </message>
    <message>
      <source>Save project</source>
      <translation>保存项目</translation>
    </message>
    <message>
      <source>Save project &amp;as…</source>
      <translation>项目另存为(&amp;A)…</translation>
    </message>
    <message>
      <source>Save s&amp;cenario…</source>
      <translation>保存场景(&amp;C)…</translation>
    </message>
    <message>
      <source>Save scenario</source>
      <translation>保存场景</translation>
    </message>
    <message>
      <source>Save table</source>
      <translation>保存表格</translation>
    </message>
    <message>
      <source>Save the changes to %1?</source>
      <translation>是否保存对 %1 的更改？</translation>
    </message>
    <message>
      <source>Saved %1</source>
      <translation>已保存 %1</translation>
    </message>
    <message>
      <source>Saves this run in the project. Later runs say which checks are better or worse.</source>
      <translation>将本次运行保存在项目中。之后的运行会指出哪些检查项变好或变差。</translation>
    </message>
    <message>
      <source>Say which channel is which phase, and choose the digital channels.</source>
      <translation>指定各通道对应的相别，并选择开关量通道。</translation>
    </message>
    <message>
      <source>Scenario</source>
      <translation>场景</translation>
    </message>
    <message>
      <source>Scoreboard</source>
      <translation>成绩表</translation>
    </message>
    <message>
      <source>Scoring field signals</source>
      <translation>正在评估现场信号</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>搜索</translation>
    </message>
    <message>
      <source>Search channels</source>
      <translation>搜索通道</translation>
    </message>
    <message>
      <source>Search the channels</source>
      <translation>搜索通道</translation>
    </message>
    <message>
      <source>Search the estimators</source>
      <translation>搜索算法</translation>
    </message>
    <message>
      <source>Secondary</source>
      <translation>二次值</translation>
    </message>
    <message>
      <source>Seconds from the waveform's first sample, a time since 1970, or a date and time.</source>
      <translation>自波形首个采样起的秒数、自 1970 年起的时间，或日期和时间。</translation>
    </message>
    <message>
      <source>Seconds to add to every time stamp, for a time zone or a known delay.</source>
      <translation>加到每个时标上的秒数，用于时区或已知延时。</translation>
    </message>
    <message>
      <source>Seconds to settle</source>
      <translation>稳定时间（秒）</translation>
    </message>
    <message>
      <source>Section 3.1: amplitude error</source>
      <translation>3.1 节：幅值误差</translation>
    </message>
    <message>
      <source>Section 3.1: angle error (°)</source>
      <translation>3.1 节：相角误差（°）</translation>
    </message>
    <message>
      <source>Section 3.1: ripple of the amplitude rate (1/s)</source>
      <translation>3.1 节：幅值变化率的波动（1/s）</translation>
    </message>
    <message>
      <source>Section 3.1: ripple of the phase rate (rad/s)</source>
      <translation>3.1 节：相位变化率的波动（rad/s）</translation>
    </message>
    <message>
      <source>Section 3.2, %1: amplitude error</source>
      <translation>3.2 节，%1：幅值误差</translation>
    </message>
    <message>
      <source>Section 3.2, %1: angle error (°)</source>
      <translation>3.2 节，%1：相角误差（°）</translation>
    </message>
    <message>
      <source>Section 3.2, %1: ripple of the other quantity's rate</source>
      <translation>3.2 节，%1：另一量变化率的波动</translation>
    </message>
    <message>
      <source>Section 3.2, AM: the DFT's angle error (°), roughly</source>
      <translation>3.2 节，调幅：DFT 的相角误差（°），约值</translation>
    </message>
    <message>
      <source>Section 3.2, PM: the DFT's amplitude error, roughly</source>
      <translation>3.2 节，调相：DFT 的幅值误差，约值</translation>
    </message>
    <message>
      <source>Section 3.3, simulated stand-in: time with TVE over 1 % at a dip (ms)</source>
      <translation>3.3 节，仿真替代数据：电压跌落时 TVE 超过 1 % 的时间（ms）</translation>
    </message>
    <message>
      <source>Section 4, simulated stand-in: the device's mean TPE over that of recomputed phasors</source>
      <translation>第 4 节，仿真替代数据：装置的平均 TPE 与重算相量的之比</translation>
    </message>
    <message>
      <source>See what each column was taken for, and change it.</source>
      <translation>查看各列被当作什么，并加以更改。</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>种子</translation>
    </message>
    <message>
      <source>Segments with under %1 samples a cycle: %2. They hold no waveform, and nothing is estimated there.</source>
      <translation>每周波不足 %1 点的段共 %2 个。它们不含波形，不作估计。</translation>
    </message>
    <message>
      <source>Serve the current source to any client that connects.</source>
      <translation>向任何连接的客户端发布当前信号源。</translation>
    </message>
    <message>
      <source>Serving %1 on %2: %3, %4 frames a second. Clients: %5.</source>
      <translation>正在 %2 上发布 %1：%3，每秒 %4 帧。客户端：%5。</translation>
    </message>
    <message>
      <source>Set two cursors</source>
      <translation>设置两个游标</translation>
    </message>
    <message>
      <source>Set-up</source>
      <translation>测试配置</translation>
    </message>
    <message>
      <source>Setting</source>
      <translation>设置</translation>
    </message>
    <message>
      <source>Settling time</source>
      <translation>调节时间</translation>
    </message>
    <message>
      <source>Shaded parts are outside the test.</source>
      <translation>阴影部分不属于该测试。</translation>
    </message>
    <message>
      <source>Share of the fundamental.</source>
      <translation>占基波的比例。</translation>
    </message>
    <message>
      <source>Share of the limit used</source>
      <translation>占限值的比例</translation>
    </message>
    <message>
      <source>Shift and drag, C, or A and B at the pointer</source>
      <translation>Shift 加拖动、C，或在指针处按 A 和 B</translation>
    </message>
    <message>
      <source>Shortest latency</source>
      <translation>报告延时最短</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>显示</translation>
    </message>
    <message>
      <source>Show a curve alone, then all</source>
      <translation>单独显示曲线，再恢复全部</translation>
    </message>
    <message>
      <source>Show all estimators</source>
      <translation>显示全部算法</translation>
    </message>
    <message>
      <source>Show an estimator alone</source>
      <translation>单独显示一个算法</translation>
    </message>
    <message>
      <source>Show everything</source>
      <translation>显示全部</translation>
    </message>
    <message>
      <source>Show the size of errors on a logarithmic scale.</source>
      <translation>以对数刻度显示误差的大小。</translation>
    </message>
    <message>
      <source>Show the worst case live</source>
      <translation>实时查看最坏情况</translation>
    </message>
    <message>
      <source>Show this estimator &amp;alone, or all again</source>
      <translation>单独显示此算法，或恢复全部(&amp;A)</translation>
    </message>
    <message>
      <source>Signal</source>
      <translation>信号</translation>
    </message>
    <message>
      <source>Signal time over real time.</source>
      <translation>信号时间与实际时间之比。</translation>
    </message>
    <message>
      <source>Signals A, D and G carry noise and are held against the range of %1 seeds. The others agree within 2 %, or 7 % for E.</source>
      <translation>信号 A、D、G 含噪声，与 %1 个种子的范围比较。其余在 2 % 以内即为相符，E 为 7 %。</translation>
    </message>
    <message>
      <source>Signals beyond the standard, which the Field page scores.</source>
      <translation>标准之外的信号，由“现场”页评分。</translation>
    </message>
    <message>
      <source>Simulated device</source>
      <translation>仿真装置</translation>
    </message>
    <message>
      <source>Simulated signal</source>
      <translation>仿真信号</translation>
    </message>
    <message>
      <source>Singular values below this share of the largest are taken for noise.</source>
      <translation>小于最大奇异值这一比例的奇异值视为噪声。</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>大小</translation>
    </message>
    <message>
      <source>Solves two one-cycle DFTs for the tone, resampling until the grid is locked to it.</source>
      <translation>由两次单周波 DFT 求解信号，并反复重采样直至与其同步。</translation>
    </message>
    <message>
      <source>Some channels are stored as primary values and some as secondary ones. All are shown as primary.</source>
      <translation>部分通道存为一次值，部分存为二次值。全部按一次值显示。</translation>
    </message>
    <message>
      <source>Some points are left empty. %1</source>
      <translation>部分点留空。%1</translation>
    </message>
    <message>
      <source>Sort the scoreboard</source>
      <translation>排序成绩表</translation>
    </message>
    <message>
      <source>Sound formula</source>
      <translation>修正公式</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>信号源</translation>
    </message>
    <message>
      <source>Space</source>
      <translation>空格</translation>
    </message>
    <message>
      <source>Span</source>
      <translation>跨度</translation>
    </message>
    <message>
      <source>Spectrum, without the trend</source>
      <translation>频谱（已去除趋势）</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>速度</translation>
    </message>
    <message>
      <source>Standard</source>
      <translation>标准</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>起始</translation>
    </message>
    <message>
      <source>Start an estimator in &amp;Python…</source>
      <translation>新建 Python 算法(&amp;P)…</translation>
    </message>
    <message>
      <source>Start an estimator in Python</source>
      <translation>新建 Python 算法</translation>
    </message>
    <message>
      <source>Start, UTC</source>
      <translation>起始时间（UTC）</translation>
    </message>
    <message>
      <source>Starting the estimator…</source>
      <translation>正在启动算法…</translation>
    </message>
    <message>
      <source>Static</source>
      <translation>稳态</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>厂站</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>状态</translation>
    </message>
    <message>
      <source>Steady</source>
      <translation>稳态</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>阶跃</translation>
    </message>
    <message>
      <source>Step crossings are interpolated. Latency is from a frame's stamp to its arrival in the capture. No error of gain, angle or time is removed, but a clock that is off by whole seconds shows only if the start is given.</source>
      <translation>阶跃的穿越时刻经插值得到。报告延时是从帧的时标到它在抓包中到达的时间。增益、相角和时间误差一律不予扣除，但整秒的时钟偏差只有给出起始时刻才能发现。</translation>
    </message>
    <message>
      <source>Step crossings are interpolated. Latency is only the algorithm's share: its look-ahead beyond the report instant.</source>
      <translation>阶跃的穿越时刻采用插值。报告延时只含算法部分：即其在报告时刻之后读取的时长。</translation>
    </message>
    <message>
      <source>Steps</source>
      <translation>阶跃</translation>
    </message>
    <message>
      <source>Steps and DC start over after this time, and the ramp runs back; 0 plays them once.</source>
      <translation>阶跃和直流在此时间后重新开始，斜坡则反向返回；0 表示只发生一次。</translation>
    </message>
    <message>
      <source>Steps are judged by response time, not by the worst error.</source>
      <translation>阶跃按响应时间评判，而非最大误差。</translation>
    </message>
    <message>
      <source>Stop recording</source>
      <translation>停止录制</translation>
    </message>
    <message>
      <source>Stream</source>
      <translation>数据流</translation>
    </message>
    <message>
      <source>Streams an estimator's results on the current source, in real time, as C37.118.2 over TCP.</source>
      <translation>以 C37.118.2 通过 TCP 实时发送算法对当前信号源的结果。</translation>
    </message>
    <message>
      <source>Streams left out because their rate is not %1 Hz: %2. Each can be read by itself (%3).</source>
      <translation>因采样率不是 %1 Hz 而略去的数据流：%2。每个都可单独读取（%3）。</translation>
    </message>
    <message>
      <source>Sub-super</source>
      <translation>次/超同步</translation>
    </message>
    <message>
      <source>Subgroups of IEC 61000-4-7, in % of the fundamental</source>
      <translation>IEC 61000-4-7 子群，以基波的 % 计</translation>
    </message>
    <message>
      <source>Sweep</source>
      <translation>扫描</translation>
    </message>
    <message>
      <source>Sweeping</source>
      <translation>正在扫描</translation>
    </message>
    <message>
      <source>System</source>
      <translation>系统</translation>
    </message>
    <message>
      <source>System and timing</source>
      <translation>系统与时间</translation>
    </message>
    <message>
      <source>THD</source>
      <translation>THD</translation>
    </message>
    <message>
      <source>THD is %1 at %2, by algorithm 5, over orders up to %3.</source>
      <translation>按算法 5，%2 时的 THD 为 %1，计至 %3 次。</translation>
    </message>
    <message>
      <source>TPE</source>
      <translation>TPE</translation>
    </message>
    <message>
      <source>TPE (%) of an exact report, %1</source>
      <translation>准确报告的 TPE（%），%1</translation>
    </message>
    <message>
      <source>TPE cycle</source>
      <translation>TPE 周波</translation>
    </message>
    <message>
      <source>TPE of the truth</source>
      <translation>真值的 TPE</translation>
    </message>
    <message>
      <source>TPE with the waveform rebuilt from a run of reports. It follows TVE without a truth, down to a floor that the noise sets.</source>
      <translation>由一连串报告重建波形的 TPE。它无需真值即可跟随 TVE，直至噪声决定的下限。</translation>
    </message>
    <message>
      <source>TPE, centred</source>
      <translation>TPE（居中）</translation>
    </message>
    <message>
      <source>TPE, forward</source>
      <translation>TPE（向后取周波）</translation>
    </message>
    <message>
      <source>TVE</source>
      <translation>TVE</translation>
    </message>
    <message>
      <source>TVE between them</source>
      <translation>两者间的 TVE</translation>
    </message>
    <message>
      <source>TVE guide</source>
      <translation>TVE 参考</translation>
    </message>
    <message>
      <source>TVE response time</source>
      <translation>TVE 响应时间</translation>
    </message>
    <message>
      <source>TVE, FE and RFE need the true phasor, which a recording lacks. No standard limits TPE; the TVE limit is drawn as a guide, and the noise floor in grey.</source>
      <translation>TVE、FE 和 RFE 需要真实相量，而录波没有。没有标准限制 TPE；图中画出 TVE 限值作为参考，并以灰色画出噪声底。</translation>
    </message>
    <message>
      <source>Table %1: total amplitude error (V)</source>
      <translation>表 %1：总幅值误差（V）</translation>
    </message>
    <message>
      <source>Table %1: total phase error (°)</source>
      <translation>表 %1：总相位误差（°）</translation>
    </message>
    <message>
      <source>Table 1: absolute errors with harmonics</source>
      <translation>表 1：含谐波时的绝对误差</translation>
    </message>
    <message>
      <source>Table 2 as a whole</source>
      <translation>表 2 整体</translation>
    </message>
    <message>
      <source>Table 2 as a whole agrees only with the windows half a cycle apart. That trial is not counted.</source>
      <translation>只有两窗相隔半个周波时，表 2 才整体相符。该尝试不计入。</translation>
    </message>
    <message>
      <source>Table 2: absolute errors with harmonics and noise</source>
      <translation>表 2：含谐波和噪声时的绝对误差</translation>
    </message>
    <message>
      <source>Table 2: worst TVE in % by taper, over two cycles</source>
      <translation>表 2：各窗函数的最大 TVE（%），窗长两个周波</translation>
    </message>
    <message>
      <source>Table 3: worst TVE in % by window length</source>
      <translation>表 3：各窗长的最大 TVE（%）</translation>
    </message>
    <message>
      <source>Table 4: worst TVE in % by order</source>
      <translation>表 4：各阶次的最大 TVE（%）</translation>
    </message>
    <message>
      <source>Takes the window apart into damped exponentials, so it needs no model of tones or offsets. It is slow.</source>
      <translation>把数据窗分解为衰减指数之和，无需干扰分量或直流的模型。速度较慢。</translation>
    </message>
    <message>
      <source>Taper</source>
      <translation>窗函数</translation>
    </message>
    <message>
      <source>Taylor and modal fits</source>
      <translation>泰勒与模态拟合</translation>
    </message>
    <message>
      <source>Taylor weighted least squares</source>
      <translation>泰勒加权最小二乘法</translation>
    </message>
    <message>
      <source>Taylor weighted least squares, tracked</source>
      <translation>泰勒加权最小二乘法（频率跟踪）</translation>
    </message>
    <message>
      <source>Taylor-Kalman filter</source>
      <translation>泰勒-卡尔曼滤波器</translation>
    </message>
    <message>
      <source>Test</source>
      <translation>测试</translation>
    </message>
    <message>
      <source>Testing compliance</source>
      <translation>正在测试符合性</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>文本</translation>
    </message>
    <message>
      <source>Text is 8 points at this size. Lines differ in their dashes, so they also print in grey.</source>
      <translation>此尺寸下文字为 8 磅。各曲线线型不同，灰度打印也能区分。</translation>
    </message>
    <message>
      <source>That grid is not in step with the second, and may lie %1 ms off.</source>
      <translation>该时间网格与整秒不同步，可能偏差 %1 ms。</translation>
    </message>
    <message>
      <source>That range is too long or too short to draw.</source>
      <translation>该范围过大或过小，无法绘制。</translation>
    </message>
    <message>
      <source>That would be %1 runs; the limit is %2.</source>
      <translation>这将运行 %1 次，上限为 %2。</translation>
    </message>
    <message>
      <source>That would be %1 spectra; the limit is %2. Lower the rate or take a shorter range.</source>
      <translation>这将产生 %1 个频谱，上限为 %2。请降低速率或缩短范围。</translation>
    </message>
    <message>
      <source>The 15th harmonic is 0.1 V and not the printed 1 V, and the record starts at time zero with a phase of frequency times time.</source>
      <translation>15 次谐波取 0.1 V 而非印刷的 1 V，且记录从零时刻开始，相位取频率乘以时间。</translation>
    </message>
    <message>
      <source>The 95th percentile on the reports that all share, jumps left out, which ranks them. Its noise floor is %1.</source>
      <translation>共有报告（不含突变）上的 95 百分位数，用于排名。其噪声底为 %1。</translation>
    </message>
    <message>
      <source>The 95th percentile: one value in twenty is larger.</source>
      <translation>第 95 百分位数：每二十个数值中有一个比它大。</translation>
    </message>
    <message>
      <source>The Compliance page now has %1 as its baseline.</source>
      <translation>符合性页面现以 %1 为基线。</translation>
    </message>
    <message>
      <source>The Compliance page now judges a device by this plan, which plays for %1.</source>
      <translation>符合性页面现按此方案判定装置，方案回放时长为 %1。</translation>
    </message>
    <message>
      <source>The IDCODE of the stream and of its PMU.</source>
      <translation>数据流及其 PMU 的 IDCODE。</translation>
    </message>
    <message>
      <source>The JSON report of an earlier run.</source>
      <translation>先前某次运行的 JSON 报告。</translation>
    </message>
    <message>
      <source>The PMU's own, which may differ from the stream's.</source>
      <translation>PMU 自身的标识码，可能与数据流的不同。</translation>
    </message>
    <message>
      <source>The RMS of a harmonic and its two neighbouring bins, as in IEC 61000-4-7.</source>
      <translation>谐波及其两侧相邻谱线的有效值，见 IEC 61000-4-7。</translation>
    </message>
    <message>
      <source>The RMS of the bins between this harmonic's subgroup and the next one's, as in IEC 61000-4-7.</source>
      <translation>本次谐波子群与下一次谐波子群之间各谱线的有效值，见 IEC 61000-4-7。</translation>
    </message>
    <message>
      <source>The RMS value and the frequency of the component at the system's frequency.</source>
      <translation>系统频率分量的有效值和频率。</translation>
    </message>
    <message>
      <source>The STAT words in column %1 make sense only as hexadecimal, and are read so.</source>
      <translation>第 %1 列的 STAT 字只有按十六进制才说得通，已按此读取。</translation>
    </message>
    <message>
      <source>The algorithm's error plus a class 0.1 transformer's. A cell agrees within its rounding plus 5 % of the algorithm's share.</source>
      <translation>算法误差加上 0.1 级互感器的误差。偏差不超过舍入量加算法部分的 5 % 即为相符。</translation>
    </message>
    <message>
      <source>The angles are %1° off, as from a clock or a start that is %2 µs off, or from another phase. That is not removed.</source>
      <translation>相角偏差 %1°，相当于时钟或起始时刻偏差 %2 µs，也可能是选了另一相。该偏差不予扣除。</translation>
    </message>
    <message>
      <source>The angles have no unit and are small enough to be radians; they are taken as degrees (%1).</source>
      <translation>相角没有单位，且小到可能是弧度；已按度处理（%1）。</translation>
    </message>
    <message>
      <source>The array has more columns than rows, so each row is taken as a channel.</source>
      <translation>数组的列数多于行数，因此每一行视为一个通道。</translation>
    </message>
    <message>
      <source>The baseline cannot be compared: it was run with %1.</source>
      <translation>无法与基线对比：其运行条件为%1。</translation>
    </message>
    <message>
      <source>The baseline was run with %1. A change may come from that.</source>
      <translation>基线的运行条件为%1。变化可能由此引起。</translation>
    </message>
    <message>
      <source>The capture holds phasors too. Its sampled values are read (%1).</source>
      <translation>该抓包文件中也有相量。现读取的是其采样值（%1）。</translation>
    </message>
    <message>
      <source>The cfg declares %1 samples and the data holds %2; all of those are used.</source>
      <translation>cfg 声明了 %1 个采样点，而数据有 %2 个；全部予以使用。</translation>
    </message>
    <message>
      <source>The change of the reported frequency over the last 100 ms, per second, less the true one.</source>
      <translation>报告频率在最近 100 ms 内的每秒变化量减去真值。</translation>
    </message>
    <message>
      <source>The change of the reported frequency over the last 500 ms, per second, less the true one.</source>
      <translation>报告频率在最近 500 ms 内的每秒变化量减去真值。</translation>
    </message>
    <message>
      <source>The channels are not in volts and amperes, so power and impedance are shown without a unit.</source>
      <translation>通道的单位不是伏和安，因此功率和阻抗不带单位。</translation>
    </message>
    <message>
      <source>The charts are too small to read. Choose one chart, or a size above.</source>
      <translation>图表太小，难以辨认。请只选一个图表，或选择上方的尺寸。</translation>
    </message>
    <message>
      <source>The charts show one estimator alone. This brings the others back; so does Esc in a chart.</source>
      <translation>图表目前只显示一个算法。单击此处或在图表中按 Esc 可恢复其余算法。</translation>
    </message>
    <message>
      <source>The classic full-cycle Fourier filter: exact at the nominal frequency, and the baseline for the rest.</source>
      <translation>经典的全周傅里叶滤波器：在额定频率下准确，是其余方法的比较基准。</translation>
    </message>
    <message>
      <source>The computed runs span %1 to %2.</source>
      <translation>计算结果的范围为 %1 至 %2。</translation>
    </message>
    <message>
      <source>The data ends inside a sample, which is left out.</source>
      <translation>数据在某个采样点中间结束，该点已略去。</translation>
    </message>
    <message>
      <source>The depth falls as exp(−decay·t); 0 keeps it.</source>
      <translation>深度按 exp(−衰减·t) 减小；0 表示不衰减。</translation>
    </message>
    <message>
      <source>The device sent %1 frames a second, and the plan is for %2. The rest count as missing.</source>
      <translation>装置每秒发送 %1 帧，而方案要求 %2 帧。其余计为缺失。</translation>
    </message>
    <message>
      <source>The device states no rate, so lost frames cannot be counted.</source>
      <translation>装置未给出报告速率，因此无法统计丢帧。</translation>
    </message>
    <message>
      <source>The device's angles are off by a constant %1°. A clock error of %2 µs would do the same; on a steady signal off nominal, so would shifted time stamps.</source>
      <translation>装置的相角存在 %1° 的固定偏差。%2 µs 的时钟误差会造成同样的结果；对偏离额定频率的稳态信号，时标偏移亦然。</translation>
    </message>
    <message>
      <source>The device's angles have the opposite sign: they fall where the waveform's rise. Its phasors are the conjugates of the standard's.</source>
      <translation>装置的相角符号相反：波形的相角上升时它却下降。其相量是标准相量的共轭。</translation>
    </message>
    <message>
      <source>The device's clock and this computer's disagree, so the latency means nothing.</source>
      <translation>装置时钟与本机时钟不一致，因此延时没有意义。</translation>
    </message>
    <message>
      <source>The device's frames cover only %1 s to %2 s; the rest of the waveform is not graded.</source>
      <translation>装置的数据帧只覆盖 %1 s 至 %2 s；波形的其余部分未作评估。</translation>
    </message>
    <message>
      <source>The device's frequency does not follow the waveform's: it is often %1 Hz off. TPE hardly shows that.</source>
      <translation>装置的频率没有跟随波形的频率：常常相差 %1 Hz。TPE 几乎反映不出这一点。</translation>
    </message>
    <message>
      <source>The device's frequency is wrong: about %1 Hz where the waveform has %2 Hz. TPE hardly shows that.</source>
      <translation>装置的频率有误：约为 %1 Hz，而波形为 %2 Hz。TPE 几乎反映不出这一点。</translation>
    </message>
    <message>
      <source>The device's magnitudes are %1 times the waveform's. Check the units, and primary against secondary values.</source>
      <translation>装置的幅值是波形的 %1 倍。请检查单位以及一次值与二次值。</translation>
    </message>
    <message>
      <source>The device's magnitudes are off by a constant %1 %.</source>
      <translation>装置的幅值存在 %1 % 的固定偏差。</translation>
    </message>
    <message>
      <source>The device's magnitudes are off by √3: one side seems to be line to line, the other line to neutral.</source>
      <translation>装置的幅值相差 √3 倍：似乎一方是线电压，另一方是相电压。</translation>
    </message>
    <message>
      <source>The device's magnitudes are √2 times too large: they look like peak values, not RMS (%1).</source>
      <translation>装置的幅值偏大 √2 倍：看起来是峰值而非有效值（%1）。</translation>
    </message>
    <message>
      <source>The device's magnitudes are √2 times too small, as if RMS values had been taken for peak values.</source>
      <translation>装置的幅值偏小 √2 倍，似乎是把有效值当成了峰值。</translation>
    </message>
    <message>
      <source>The device's time at the first sample, for a signal that was played into it.</source>
      <translation>向装置回放信号时，首个采样点对应的装置时间。</translation>
    </message>
    <message>
      <source>The device's time stamps are a constant %1 ms early (%3 %2).</source>
      <translation>装置的时标固定提前 %1 ms（%3 %2）。</translation>
    </message>
    <message>
      <source>The device's time stamps are a constant %1 ms late (%3 %2).</source>
      <translation>装置的时标固定滞后 %1 ms（%3 %2）。</translation>
    </message>
    <message>
      <source>The device's time stamps are rounded to %1 ms and fit no even rate. They are used as they are, so each hertz off nominal may add %2° of error.</source>
      <translation>装置的时标舍入到 %1 ms，且不符合任何均匀速率。时标按原样使用，因此每偏离额定频率 1 Hz 可能增加 %2° 误差。</translation>
    </message>
    <message>
      <source>The device's time stamps are rounded to %1 ms; they are put back on a grid of %2 a second.</source>
      <translation>装置的时标舍入到 %1 ms；已将其放回每秒 %2 帧的时间网格上。</translation>
    </message>
    <message>
      <source>The diagram reads this cursor, and a click on an event moves it.</source>
      <translation>相量图读取此游标，单击事件可移动它。</translation>
    </message>
    <message>
      <source>The difference from the reference estimator.</source>
      <translation>与参考算法之差。</translation>
    </message>
    <message>
      <source>The encoding %1 is not known. Try UTF-8, %2.</source>
      <translation>未知编码 %1。请尝试 UTF-8、%2。</translation>
    </message>
    <message>
      <source>The encoding of the names in the file. Change it if they look garbled.</source>
      <translation>文件中名称的编码。若出现乱码请更改。</translation>
    </message>
    <message>
      <source>The end of a sag</source>
      <translation>暂降的终点</translation>
    </message>
    <message>
      <source>The error vanishes at 50 Hz: it is that of a cubic about the nominal frequency following a phasor that turns.</source>
      <translation>该误差在 50 Hz 处消失：它是围绕额定频率的三次多项式跟随旋转相量的误差。</translation>
    </message>
    <message>
      <source>The estimate less the truth, with the limits.</source>
      <translation>估计值与真值之差，并显示限值。</translation>
    </message>
    <message>
      <source>The estimator that is shown alone has no curve in this chart.</source>
      <translation>单独显示的算法在此图中没有曲线。</translation>
    </message>
    <message>
      <source>The estimator that the others' differences are taken from.</source>
      <translation>其他算法的差值以该算法为基准。</translation>
    </message>
    <message>
      <source>The fault</source>
      <translation>故障</translation>
    </message>
    <message>
      <source>The file cannot be read beyond packet %1 (%2).</source>
      <translation>第 %1 个报文之后的内容无法读取（%2）。</translation>
    </message>
    <message>
      <source>The file declares %1 Hz, but its frequencies are near %2 Hz, which is used.</source>
      <translation>文件声明为 %1 Hz，但其频率接近 %2 Hz，采用后者。</translation>
    </message>
    <message>
      <source>The file declares %1 Hz, which is used, but its samples show %2 Hz. Give the nominal frequency.</source>
      <translation>文件声明为 %1 Hz（已采用），但其采样显示为 %2 Hz。请给出额定频率。</translation>
    </message>
    <message>
      <source>The file ends before the samples that it declares; those that are there are used.</source>
      <translation>文件在其声明的采样点之前就结束了；已使用现有的采样点。</translation>
    </message>
    <message>
      <source>The file fixes its times to within %1 ms, so angles may be off by up to %2°.</source>
      <translation>文件只能把时间确定到 %1 ms 以内，因此相角最多可能偏差 %2°。</translation>
    </message>
    <message>
      <source>The file gives no nominal frequency; its samples show %1 Hz.</source>
      <translation>文件未给出额定频率；采样值表明为 %1 Hz。</translation>
    </message>
    <message>
      <source>The file has %1 phasors; the first, %2, is used (%3).</source>
      <translation>文件有 %1 个相量；采用第一个，即 %2（%3）。</translation>
    </message>
    <message>
      <source>The file has no valid value of this.</source>
      <translation>文件中没有此量的有效值。</translation>
    </message>
    <message>
      <source>The file holds</source>
      <translation>文件内容</translation>
    </message>
    <message>
      <source>The filter of many relays. It rejects most of a decaying offset, and is poor off nominal.</source>
      <translation>许多继电保护装置采用的滤波器。能滤除大部分衰减直流，但偏离额定频率时较差。</translation>
    </message>
    <message>
      <source>The first %1 of %2 digital channels to change</source>
      <translation>%2 个变位开关量中最先变位的 %1 个</translation>
    </message>
    <message>
      <source>The first row is taken as samples, but may be the numbers of the columns. If so, delete it: it makes each sample one period late.</source>
      <translation>第一行按采样值处理，但它可能是列的编号。若是，请将其删除：它会使每个采样点晚一个采样周期。</translation>
    </message>
    <message>
      <source>The first time stamp is %1 s, not 0. The start time is taken as that of the first sample all the same.</source>
      <translation>第一个时标为 %1 s 而不是 0。起始时间仍视为第一个采样点的时间。</translation>
    </message>
    <message>
      <source>The flux goes back to zero this often, and when the events start over.</source>
      <translation>每隔这段时间以及事件重新开始时，磁通归零。</translation>
    </message>
    <message>
      <source>The formula is at fault and not the fit, whose coefficients meet the claim by the sound formula.</source>
      <translation>问题在于公式而非拟合：同样的系数用可靠公式即可满足该结论。</translation>
    </message>
    <message>
      <source>The fraction of that second, in counts of the time base.</source>
      <translation>该秒的小数部分，以时基计数。</translation>
    </message>
    <message>
      <source>The frames are not evenly spaced. Each is taken at the nearest multiple of %1 s, which blurs fast modes.</source>
      <translation>各帧间隔不均匀。每帧取在 %1 s 的最近整数倍处，这会使快速模态变模糊。</translation>
    </message>
    <message>
      <source>The frames show a time base of %1, which is used (%2).</source>
      <translation>各帧显示时间基数为 %1，已采用该值（%2）。</translation>
    </message>
    <message>
      <source>The frequencies are about %1, and are taken as absolute. Are they deviations from nominal (%2)?</source>
      <translation>频率约为 %1，按绝对值读取。它们是否是额定值偏差（%2）？</translation>
    </message>
    <message>
      <source>The frequencies are all below 10, so they are taken as deviations from nominal in Hz (%1).</source>
      <translation>频率都小于 10，因此按相对额定值的偏差（Hz）处理（%1）。</translation>
    </message>
    <message>
      <source>The frequencies are taken as absolute, but the angle turns as if they were deviations in mHz (%1).</source>
      <translation>频率按绝对值读取，但相角的转动表明它们像是以 mHz 计的偏差（%1）。</translation>
    </message>
    <message>
      <source>The frequency holds afterwards.</source>
      <translation>此后频率保持不变。</translation>
    </message>
    <message>
      <source>The frequency holds until then.</source>
      <translation>在此之前频率保持不变。</translation>
    </message>
    <message>
      <source>The fundamental</source>
      <translation>基波</translation>
    </message>
    <message>
      <source>The fundamental falls to %1 Hz; it must stay above 0 Hz.</source>
      <translation>基波降至 %1 Hz；它必须高于 0 Hz。</translation>
    </message>
    <message>
      <source>The fundamental's frequency less the nominal.</source>
      <translation>基波频率与额定频率之差。</translation>
    </message>
    <message>
      <source>The fundamental's power over the noise power.</source>
      <translation>基波功率与噪声功率之比。</translation>
    </message>
    <message>
      <source>The furthest the estimate goes beyond its settled levels, before or after the step, over the step.</source>
      <translation>阶跃前后估计值超出其稳定值的最大量与阶跃量之比。</translation>
    </message>
    <message>
      <source>The geometric mean, over the signals, of the worst error on each.</source>
      <translation>各信号最大误差的几何平均值。</translation>
    </message>
    <message>
      <source>The largest amplitude error of any order at any time, over its limit.</source>
      <translation>任一次谐波在任一时刻的最大幅值误差与其限值之比。</translation>
    </message>
    <message>
      <source>The largest sample that the converter takes, in the signal's unit.</source>
      <translation>转换器可接受的最大采样值，单位与信号相同。</translation>
    </message>
    <message>
      <source>The largest size of the metric at any point of the test.</source>
      <translation>该指标在测试各点中的最大绝对值。</translation>
    </message>
    <message>
      <source>The last change is not served. %1</source>
      <translation>最近的更改未被发布。%1</translation>
    </message>
    <message>
      <source>The last state could not be restored. %1</source>
      <translation>无法恢复上次的状态。%1</translation>
    </message>
    <message>
      <source>The least over the points of the sweep.</source>
      <translation>扫描各点中的最小值。</translation>
    </message>
    <message>
      <source>The limits are those of IEEE C37.118.1a-2014; GB/T 14598.118-2021 adopts the standard unchanged. The rates of 100 and 120 a second are optional and rest on one source.</source>
      <translation>限值同 IEEE C37.118.1a-2014；GB/T 14598.118-2021 等同采用该标准。每秒 100 和 120 帧为可选速率，仅有单一来源。</translation>
    </message>
    <message>
      <source>The loop's time to come within 1 % of a step in angle, in nominal cycles.</source>
      <translation>相角阶跃后环路误差降至 1 % 以内所需的时间，以额定周波计。</translation>
    </message>
    <message>
      <source>The lower end comes first.</source>
      <translation>起点必须小于终点。</translation>
    </message>
    <message>
      <source>The magnitude steps up by a tenth, and back.</source>
      <translation>幅值阶跃增大十分之一，再恢复。</translation>
    </message>
    <message>
      <source>The magnitude test goes up to %1 V RMS, which is %2 % of the rated voltage. If the device or the test set cannot take that, lower the highest magnitude.</source>
      <translation>幅值测试最高达 %1 V（有效值），即额定电压的 %2 %。若装置或测试仪无法承受，请降低最高幅值。</translation>
    </message>
    <message>
      <source>The magnitudes are %1 times those played. That is not removed; if the device scales to primary values, give its ratio.</source>
      <translation>幅值是回放值的 %1 倍。该偏差不予扣除；若装置换算为一次值，请给出变比。</translation>
    </message>
    <message>
      <source>The median of the five published rows against the median of all runs; they agree within a factor of two.</source>
      <translation>原文五行的中位数与全部运行的中位数比较；相差两倍以内即为相符。</translation>
    </message>
    <message>
      <source>The median of the patent's formulas over the reports. Its frequency is undefined at %1 % of them.</source>
      <translation>专利公式在各报告上的中位数。其频率在 %1 % 的报告处无定义。</translation>
    </message>
    <message>
      <source>The most over the points of the sweep.</source>
      <translation>扫描各点中的最大值。</translation>
    </message>
    <message>
      <source>The most that the standard allows.</source>
      <translation>标准允许的最大值。</translation>
    </message>
    <message>
      <source>The name or IP address of a PMU or a concentrator.</source>
      <translation>PMU 或数据集中器的名称或 IP 地址。</translation>
    </message>
    <message>
      <source>The new magnitude, as a share of the one before.</source>
      <translation>新的幅值，以此前的幅值为基准。</translation>
    </message>
    <message>
      <source>The oldest frequency meter. Its magnitude is the whole RMS, and an offset or a harmonic moves its angle.</source>
      <translation>最古老的测频方法。幅值为总有效值，直流或谐波会使其相角偏移。</translation>
    </message>
    <message>
      <source>The one that is charted.</source>
      <translation>图表中显示的相量。</translation>
    </message>
    <message>
      <source>The onset of a wind farm's oscillation.</source>
      <translation>风电场振荡的起振过程。</translation>
    </message>
    <message>
      <source>The order whose trend is shown.</source>
      <translation>显示其趋势的谐波次数。</translation>
    </message>
    <message>
      <source>The original edition, before the 2014 amendment relaxed it. Class M's TVE response time of 0.199 s at 50 a second is as printed.</source>
      <translation>2014 年修订放宽之前的原始版本。M 类在每秒 50 帧时的 TVE 响应时间 0.199 s 系原文如此。</translation>
    </message>
    <message>
      <source>The packets' times are %1 s off the sample counter, so the start may be wrong by whole seconds.</source>
      <translation>报文时间与采样计数器相差 %1 s，因此起始时间可能差整数秒。</translation>
    </message>
    <message>
      <source>The paper has no simulation figures and tests one start phase, 40°. Nearer to a peak of the waveform the method breaks down, which is why the bench's default is its report mode.</source>
      <translation>该论文没有仿真图，且只测试了 40° 一个起始相位。靠近波形峰值时该方法失效，因此本平台默认采用报告模式。</translation>
    </message>
    <message>
      <source>The paper has no tables. Where it says that a disturbance does not affect TPE, that is taken as under 0.05 %.</source>
      <translation>该论文没有表格。文中称某扰动不影响 TPE 时，按小于 0.05 % 理解。</translation>
    </message>
    <message>
      <source>The paper's 500 kV fault record is not public. This is a simulated dip to 40 % at the same instant.</source>
      <translation>论文的 500 kV 故障录波未公开。此处为同一时刻跌落至 40 % 的仿真信号。</translation>
    </message>
    <message>
      <source>The paper's field data is not public. This is a simulated grid, ten seconds at 4800 Hz, and a simulated device that reads 0.2 % high and 0.15° early.</source>
      <translation>论文的现场数据未公开。此处为仿真电网（4800 Hz，十秒），以及幅值偏高 0.2 %、相角超前 0.15° 的仿真装置。</translation>
    </message>
    <message>
      <source>The paper's harmonic phases are random and not given. Each cell is held against the range of 144 pairs of them.</source>
      <translation>论文的谐波相位是随机的且未给出。每格与 144 组相位的范围比较。</translation>
    </message>
    <message>
      <source>The paper's noise of “50” is taken as 50 dB SNR. Each cell is held against the middle 80 % of 144 runs.</source>
      <translation>论文中的噪声“50”按信噪比 50 dB 理解。每格与 144 次运行的中间 80 % 比较。</translation>
    </message>
    <message>
      <source>The patent has no tables. Sampling is at 3750 Hz, without noise.</source>
      <translation>该专利没有表格。采样率为 3750 Hz，无噪声。</translation>
    </message>
    <message>
      <source>The patent's formula is undefined at every report.</source>
      <translation>专利的公式在每个报告处均无定义。</translation>
    </message>
    <message>
      <source>The phase-locked loop of a grid converter. It has no latency, and lags whatever moves.</source>
      <translation>并网变流器的锁相环。没有延迟，但对任何变化都有滞后。</translation>
    </message>
    <message>
      <source>The phases turn in the order A, C, B, so their positive sequence is next to nothing. Are two of them swapped?</source>
      <translation>三相按 A、C、B 的顺序旋转，因此正序分量接近于零。是否有两相接反？</translation>
    </message>
    <message>
      <source>The phasors in %1 do not show where %2 starts. Are they of this plan?</source>
      <translation>%1 中的相量看不出 %2 从何处开始。它们属于此方案吗？</translation>
    </message>
    <message>
      <source>The phasors look as if the record started %1 s after the start that was given, which is used all the same.</source>
      <translation>从相量看，记录似乎比给定的起始时刻晚 %1 秒开始；仍采用给定的时刻。</translation>
    </message>
    <message>
      <source>The phasors that a device reported.</source>
      <translation>装置所报告的相量。</translation>
    </message>
    <message>
      <source>The plan has %1 points, which is too many for one manifest. Write fewer tests at a time.</source>
      <translation>方案有 %1 个测试点，一个清单文件容纳不下。请每次少写几项测试。</translation>
    </message>
    <message>
      <source>The plan that was played</source>
      <translation>已回放的方案</translation>
    </message>
    <message>
      <source>The plan.json of the records that were played.</source>
      <translation>已回放记录的 plan.json。</translation>
    </message>
    <message>
      <source>The plane shows its impedance from cursor A to the ring at cursor B.</source>
      <translation>平面显示其阻抗从游标 A 到游标 B（圆圈处）的轨迹。</translation>
    </message>
    <message>
      <source>The point in %1 on line %2 is taken as a decimal mark, but could separate thousands (%3).</source>
      <translation>第 %2 行 %1 中的点按小数点处理，但它也可能是千位分隔符（%3）。</translation>
    </message>
    <message>
      <source>The point of the sweep where that is.</source>
      <translation>该值所在的扫描点。</translation>
    </message>
    <message>
      <source>The positive sequence of these three phases.</source>
      <translation>这三相的正序。</translation>
    </message>
    <message>
      <source>The positive sequence of three phases.</source>
      <translation>三相的正序。</translation>
    </message>
    <message>
      <source>The profile asks for more than %1 points in one test.</source>
      <translation>限值文件在一项测试中要求了超过 %1 个点。</translation>
    </message>
    <message>
      <source>The project uses %1, which is no longer there.</source>
      <translation>项目使用的 %1 已不在原处。</translation>
    </message>
    <message>
      <source>The published cycle starts at the report instant, so the signal's own movement counts as error. A centred cycle reads %1 %.</source>
      <translation>论文的周波从报告时刻开始，因此信号自身的变化也算作误差。居中的周波读数为 %1 %。</translation>
    </message>
    <message>
      <source>The ramp's end</source>
      <translation>斜坡终点</translation>
    </message>
    <message>
      <source>The range holds less than %1 s of unbroken waveform, which is too little to find an oscillation in.</source>
      <translation>该范围内连续波形不足 %1 s，不足以识别振荡。</translation>
    </message>
    <message>
      <source>The range is broken by invalid reports; its longest unbroken part, from %1 s to %2 s, is analysed.</source>
      <translation>该范围被无效报告打断；仅分析其中最长的连续部分，即 %1 s 至 %2 s。</translation>
    </message>
    <message>
      <source>The range must end after it starts, and lie within the signal.</source>
      <translation>范围的终点必须晚于起点，且位于信号之内。</translation>
    </message>
    <message>
      <source>The rate of %1 Hz comes from Delta_X, which LabVIEW rounds. Frequencies are off by as much as it is; give the sampling rate if you know it.</source>
      <translation>%1 Hz 的采样率来自 LabVIEW 舍入过的 Delta_X。频率的偏差与其相同；如已知采样率，请给出。</translation>
    </message>
    <message>
      <source>The rate that the configuration states.</source>
      <translation>配置中给出的报告速率。</translation>
    </message>
    <message>
      <source>The record has no analog channel, so there is nothing to estimate.</source>
      <translation>录波没有模拟通道，无可估计。</translation>
    </message>
    <message>
      <source>The record's header, its channels, and what was repaired or guessed in reading it.</source>
      <translation>录波的头信息、通道，以及读取时修复或推测的内容。</translation>
    </message>
    <message>
      <source>The recording starts again every %1 s. Frames around its ends are flagged invalid.</source>
      <translation>录波每 %1 s 重新开始。其首尾附近的帧被标记为无效。</translation>
    </message>
    <message>
      <source>The reporting rate changes, between %1 and %2 frames a second. Most frames are at %3.</source>
      <translation>报告速率在每秒 %1 帧至 %2 帧之间变化。多数帧的速率为 %3。</translation>
    </message>
    <message>
      <source>The reporting rate must be from 1 a second up to the sampling rate of %1 Hz, not %2.</source>
      <translation>报告速率必须在每秒 1 次至采样率 %1 Hz 之间，不能为 %2。</translation>
    </message>
    <message>
      <source>The same by the sound formula, over two seconds</source>
      <translation>同上，按修正公式，取两秒数据</translation>
    </message>
    <message>
      <source>The same seed gives the same noise.</source>
      <translation>相同的种子产生相同的噪声。</translation>
    </message>
    <message>
      <source>The same with the printed factor 2/N</source>
      <translation>同上，系数取原文的 2/N</translation>
    </message>
    <message>
      <source>The sample counter does not wrap at the given rate, so it does not mark the second, and angles have no fixed reference.</source>
      <translation>采样计数器不在所给采样率处归零，因此不能标示整秒，相角没有固定参考。</translation>
    </message>
    <message>
      <source>The samples differ from the scenario's by %1 %. Errors against that truth are uncertain by about as much; is it the signal that was played?</source>
      <translation>采样值与场景相差 %1 %。相对于该真值的误差也有大致相同的不确定度；这是实际播放的信号吗？</translation>
    </message>
    <message>
      <source>The samples less each estimator's sinusoid, on the first phase: the signal that TPE measures.</source>
      <translation>第一相的采样值减去各算法的正弦波：即 TPE 所度量的信号。</translation>
    </message>
    <message>
      <source>The sampling is uneven, at about %1 Hz; it is resampled to an even rate for estimation.</source>
      <translation>采样不均匀，约为 %1 Hz；估计前已重采样为均匀速率。</translation>
    </message>
    <message>
      <source>The sampling rate allows orders up to %1 only; THD covers the orders that were measured.</source>
      <translation>该采样率最高只能测到 %1 次谐波；THD 只包含已测量的各次。</translation>
    </message>
    <message>
      <source>The scenario is for %1 Hz and the recording for %2 Hz.</source>
      <translation>场景为 %1 Hz，而录波为 %2 Hz。</translation>
    </message>
    <message>
      <source>The second on which the plan began to play, such as 2026-01-31T12:00:00Z.</source>
      <translation>方案开始回放的整秒，如 2026-01-31T12:00:00Z。</translation>
    </message>
    <message>
      <source>The seed of the random signal with the worst error, to draw it again.</source>
      <translation>误差最大的随机信号的种子，可用来重现该信号。</translation>
    </message>
    <message>
      <source>The signal has no noise, so every seed would give the same result. Add noise, or use one seed.</source>
      <translation>信号不含噪声，各种子的结果都相同。请添加噪声，或只用一个种子。</translation>
    </message>
    <message>
      <source>The signal would take %1 million samples; the limit is %2 million. Shorten it or sample more slowly.</source>
      <translation>该信号需要 %1 百万个采样点，上限为 %2 百万。请缩短信号或降低采样率。</translation>
    </message>
    <message>
      <source>The size rises as exp(growth·t).</source>
      <translation>大小按 exp(增长率·t) 上升。</translation>
    </message>
    <message>
      <source>The standard's amplitude modulation, at class P's highest frequency.</source>
      <translation>标准的幅值调制，取 P 类的最高调制频率。</translation>
    </message>
    <message>
      <source>The standard's phase modulation, at class P's highest frequency.</source>
      <translation>标准的相位调制，取 P 类的最高调制频率。</translation>
    </message>
    <message>
      <source>The start of the DC</source>
      <translation>直流的起点</translation>
    </message>
    <message>
      <source>The step varies, as a simulator's does, so the samples are resampled at %1 Hz. What lasts under %2 s is lost.</source>
      <translation>步长像仿真器那样变化，因此已按 %1 Hz 重采样。持续不足 %2 s 的内容会丢失。</translation>
    </message>
    <message>
      <source>The stream did not keep up with real time. Frames sent late: %1; not sent: %2.</source>
      <translation>数据流未能跟上实时。迟发的帧：%1；未发送的帧：%2。</translation>
    </message>
    <message>
      <source>The stream's IDCODE, as it is set in the device.</source>
      <translation>数据流的 IDCODE，与装置中的设置一致。</translation>
    </message>
    <message>
      <source>The synchrophasor's angle without the oscillation. The patent's is only defined to within 180°.</source>
      <translation>不含振荡的同步相量相角。专利的结果有 180° 的不确定性。</translation>
    </message>
    <message>
      <source>The system refuses to start another thread. Close some programs, or raise the limit on them.</source>
      <translation>系统拒绝启动新线程。请关闭一些程序，或提高线程数限制。</translation>
    </message>
    <message>
      <source>The test system's uncertainty:</source>
      <translation>测试系统的不确定度：</translation>
    </message>
    <message>
      <source>The test system's, and how many times that the limit is.</source>
      <translation>测试系统的不确定度，以及限值是它的多少倍。</translation>
    </message>
    <message>
      <source>The tests of the chosen standard, class, system and rate, as COMTRADE for a test set.</source>
      <translation>把所选标准、等级、系统和速率的各项测试写成供测试仪回放的 COMTRADE。</translation>
    </message>
    <message>
      <source>The text is not UTF-8; it is read as %1, which fits it best.</source>
      <translation>文本不是 UTF-8；已按最吻合的 %1 读取。</translation>
    </message>
    <message>
      <source>The time column is ignored in favour of the given sampling rate, so angles refer to the first sample.</source>
      <translation>已忽略时间列而采用给定的采样率，因此相角以第一个采样点为基准。</translation>
    </message>
    <message>
      <source>The time has no unit, and is taken as seconds, which makes %1 s between frames (%2).</source>
      <translation>时间没有单位，按秒读取，帧间隔因此为 %1 s（%2）。</translation>
    </message>
    <message>
      <source>The time of the spectrum. Pointing at the trend moves it too.</source>
      <translation>频谱对应的时刻。指向趋势图也可移动它。</translation>
    </message>
    <message>
      <source>The time stamps are missing or do not fit the sampling rate, so the rate alone is used.</source>
      <translation>时标缺失或与采样率不符，因此仅使用采样率。</translation>
    </message>
    <message>
      <source>The time stamps do not show whether the step at a change of rate has the old period or the new; the old is taken. Later times may be %1 µs off.</source>
      <translation>时标无法显示采样率改变处的间隔属于旧周期还是新周期；现取旧周期。其后的时间可能偏差 %1 µs。</translation>
    </message>
    <message>
      <source>The time stamps jump by up to %1 s against the arrival times. The frames are put in the order of their stamps.</source>
      <translation>时标相对到达时间跳变最多 %1 s。各帧按时标排序。</translation>
    </message>
    <message>
      <source>The time stamps run %1 ppm off the sampling rate; the rate is used.</source>
      <translation>时标与采样率相差 %1 ppm；以采样率为准。</translation>
    </message>
    <message>
      <source>The time's heading says %1, which gives no offset from UTC; none is applied (%2).</source>
      <translation>时间列的标题写有 %1，但它未给出相对 UTC 的偏移，故未作任何偏移（%2）。</translation>
    </message>
    <message>
      <source>The times are rounded to %1 s; the sampling rate is taken as %2 Hz, which fits them.</source>
      <translation>时间被舍入到 %1 s；采样率取与之吻合的 %2 Hz。</translation>
    </message>
    <message>
      <source>The times are taken as rounded to the nearest. If they were cut off, angles read %1° high at 50 Hz.</source>
      <translation>时间按四舍五入处理。若实为截断，则 50 Hz 下相角偏大 %1°。</translation>
    </message>
    <message>
      <source>The times in %1 do not count from the first sample of %2: its phasors show that at %3 s. If they should, the clock is that far off (%4).</source>
      <translation>%1 中的时间不是从 %2 的第一个采样点算起：相量表明该点在 %3 秒处。若本应如此，则时钟有这么大的偏差（%4）。</translation>
    </message>
    <message>
      <source>The transformer's angle error is %1°, fitted to the tables. With the %2° of the text, %3 values agree and %4 differ.</source>
      <translation>互感器角差取 %1°，由表格拟合而得。若取正文的 %2°，则 %3 个值相符，%4 个不符。</translation>
    </message>
    <message>
      <source>The trigger time lies outside the record and is ignored.</source>
      <translation>触发时间不在录波范围内，已忽略。</translation>
    </message>
    <message>
      <source>The two channels have different units, so one magnitude cannot be taken from the other.</source>
      <translation>两个通道的单位不同，幅值不能相减。</translation>
    </message>
    <message>
      <source>The uncertainty is as the user stated it, and a result within it of a limit is undecided.</source>
      <translation>不确定度由用户给出，与限值之差在其范围内的结果无法判定。</translation>
    </message>
    <message>
      <source>The valid share of the frames that its rate calls for, from its first to its last.</source>
      <translation>从首帧到末帧，按其速率应有的帧中有效帧的比例。</translation>
    </message>
    <message>
      <source>The verdict is incomplete.</source>
      <translation>判定不完整。</translation>
    </message>
    <message>
      <source>The verdict is undecided: some result lies within the stated uncertainty of its limit.</source>
      <translation>结论无法判定：有结果与限值之差在给定的不确定度之内。</translation>
    </message>
    <message>
      <source>The voltages are between phases: AB, BC and CA</source>
      <translation>电压为线电压：AB、BC 和 CA</translation>
    </message>
    <message>
      <source>The waveform must start on a whole second, or the device's angles cannot be compared with it.</source>
      <translation>波形必须从整秒开始，否则无法与装置的相角比较。</translation>
    </message>
    <message>
      <source>The word peak over column %1 is taken as part of a name, and its magnitudes as RMS (%2).</source>
      <translation>第 %1 列标题中的 peak 被当作名称的一部分，其幅值按有效值读取（%2）。</translation>
    </message>
    <message>
      <source>The worst %1 is %2 of its limit.</source>
      <translation>最大 %1 为其限值的 %2。</translation>
    </message>
    <message>
      <source>The worst value over its limit. Above 100 % is a failure.</source>
      <translation>最差值与限值之比。超过 100 % 即不合格。</translation>
    </message>
    <message>
      <source>Their frequencies, in Hz</source>
      <translation>它们的频率（Hz）</translation>
    </message>
    <message>
      <source>There are %1 headings over %2 columns. They are taken in order from the left; check that each is over its own, and that no number has the separator in it.</source>
      <translation>共有 %2 列，但有 %1 个列标题。现从左起依次对应；请核对各标题是否对应正确的列，且数字中不含分隔符。</translation>
    </message>
    <message>
      <source>There is no %1 at %2 reports a second: its window is no whole number of them.</source>
      <translation>每秒 %2 次报告时没有 %1：其窗长不是报告周期的整数倍。</translation>
    </message>
    <message>
      <source>There is no estimator %1. The estimators are %2, and your own as python:FILE, lib:FILE or exec:COMMAND.</source>
      <translation>没有算法 %1。可选的算法有 %2，自定义算法写作 python:FILE、lib:FILE 或 exec:COMMAND。</translation>
    </message>
    <message>
      <source>There is no paper %1. The papers are %2.</source>
      <translation>没有文献 %1。可选的文献有 %2。</translation>
    </message>
    <message>
      <source>There is no preset %1. The presets are %2.</source>
      <translation>没有预设 %1。可选的预设有 %2。</translation>
    </message>
    <message>
      <source>There is no spectrum at %1 s. The nearest, at %2 s, is shown.</source>
      <translation>%1 s 处没有频谱，现显示最近的 %2 s 处的频谱。</translation>
    </message>
    <message>
      <source>There is no standard %1. Give a profile file, or one of %2.</source>
      <translation>没有标准 %1。请给出限值文件，或 %2 之一。</translation>
    </message>
    <message>
      <source>There is not enough memory for this. Take a shorter range, a lower rate or fewer estimators.</source>
      <translation>内存不足。请缩短范围、降低速率或减少估计器。</translation>
    </message>
    <message>
      <source>These estimators are programs, which can do anything that you can:</source>
      <translation>以下算法是程序，它们拥有与您相同的权限：</translation>
    </message>
    <message>
      <source>These modes are likely one oscillation that wanders. Choose a shorter range.</source>
      <translation>这些模态很可能是同一个在漂移的振荡。请选择更短的范围。</translation>
    </message>
    <message>
      <source>They have no valid frame at the same instant, so there is no TVE between them.</source>
      <translation>两者没有同一时刻的有效帧，因此没有 TVE。</translation>
    </message>
    <message>
      <source>This format rounds each sample to 16 or 17 bits, which can fail a tight limit on ROCOF. Use one of 32 bits if the test set plays it.</source>
      <translation>此格式把采样值舍入为 16 或 17 位，可能使较严的 ROCOF 限值不通过。若测试仪支持，请用 32 位格式。</translation>
    </message>
    <message>
      <source>This is of our own making, so it cannot confirm the publication.</source>
      <translation>这是我们自行构造的，因此不能证实该文献。</translation>
    </message>
    <message>
      <source>This judges an algorithm in simulation. It certifies no device: a real PMU adds its own transformers, converter, clock and communication.</source>
      <translation>本报告仅在仿真中评判算法，不构成对任何装置的认证：实际 PMU 还会引入互感器、模数转换、时钟和通信的误差。</translation>
    </message>
    <message>
      <source>This needs three phases, and for the zero sequence, their voltages to earth.</source>
      <translation>此项需要三相；零序还需要各相对地电压。</translation>
    </message>
    <message>
      <source>This page has no result to export yet.</source>
      <translation>本页还没有可导出的结果。</translation>
    </message>
    <message>
      <source>This page shows no chart yet.</source>
      <translation>此页尚无图表。</translation>
    </message>
    <message>
      <source>This recording is the generator's scenario, played from its first sample. It then has a truth, and so TVE, FE and RFE.</source>
      <translation>该录波是发生器的场景从首个采样点起的回放。这样它就有真值，因而有 TVE、FE 和 RFE。</translation>
    </message>
    <message>
      <source>This says how one phasor of one device compared with the standard's limits, on the signals that a test set was given to play. It is no calibration and certifies no conformance: the bench did not measure what the test set put out, or when. It does not cover other channels, current inputs, temperature, other rates or the protocol. A latency includes the network and the capturing clock's error.</source>
      <translation>本报告说明一台装置的一个相量在交给测试仪回放的信号下与标准限值的比较结果。这不是校准，也不构成符合性认证：本软件并未测量测试仪实际输出了什么、何时输出。它不涵盖其他通道、电流输入、温度、其他速率和通信规约。报告延时包含网络延时和抓包时钟的误差。</translation>
    </message>
    <message>
      <source>Those that the rate calls for between them, also while reconnecting.</source>
      <translation>按报告速率应有而未到的帧，包括重连期间。</translation>
    </message>
    <message>
      <source>Three phases at %1, which play for %2.</source>
      <translation>三相，%1，回放时长 %2。</translation>
    </message>
    <message>
      <source>Threshold</source>
      <translation>阈值</translation>
    </message>
    <message>
      <source>Tick a second estimator to see how they differ.</source>
      <translation>再勾选一个算法即可查看两者之差。</translation>
    </message>
    <message>
      <source>Tick an estimator in the list.</source>
      <translation>请在列表中勾选一个算法。</translation>
    </message>
    <message>
      <source>Tick an estimator to serve.</source>
      <translation>请勾选一个要发布的算法。</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>时间</translation>
    </message>
    <message>
      <source>Time base</source>
      <translation>时基</translation>
    </message>
    <message>
      <source>Time before now</source>
      <translation>距当前的时间</translation>
    </message>
    <message>
      <source>Time const.</source>
      <translation>时间常数</translation>
    </message>
    <message>
      <source>Time constant</source>
      <translation>时间常数</translation>
    </message>
    <message>
      <source>Time offset (s)</source>
      <translation>时间偏移（s）</translation>
    </message>
    <message>
      <source>Time quality</source>
      <translation>时间质量</translation>
    </message>
    <message>
      <source>Time since the step</source>
      <translation>阶跃后的时间</translation>
    </message>
    <message>
      <source>Time stamps lie up to %1 µs off the reporting instants. That counts as an error of the clock, in the angle.</source>
      <translation>时标偏离报告时刻最多 %1 µs。这作为时钟误差计入相角。</translation>
    </message>
    <message>
      <source>Time to fall to 1/e; 0 for an offset that stays.</source>
      <translation>衰减到 1/e 的时间；0 表示恒定偏置。</translation>
    </message>
    <message>
      <source>To</source>
      <translation>到</translation>
    </message>
    <message>
      <source>To repeat this run</source>
      <translation>复现本次运行</translation>
    </message>
    <message>
      <source>Tone pair</source>
      <translation>双间谐波</translation>
    </message>
    <message>
      <source>Tones</source>
      <translation>分量个数</translation>
    </message>
    <message>
      <source>Toolbar</source>
      <translation>工具栏</translation>
    </message>
    <message>
      <source>Total harmonic distortion, over the orders that were measured.</source>
      <translation>总谐波畸变率，包含已测量的各次。</translation>
    </message>
    <message>
      <source>Total phasor error (Wang and others)</source>
      <translation>综合相量误差（Wang 等）</translation>
    </message>
    <message>
      <source>Total phasor error: the fundamental left in the samples once the reported sinusoid is subtracted. It needs no truth.</source>
      <translation>综合相量误差：从采样值中减去所报告的正弦波后剩余的基波。它不需要真值。</translation>
    </message>
    <message>
      <source>Total vector error: the distance from the true phasor, over its magnitude.</source>
      <translation>综合矢量误差：与真实相量的距离除以其幅值。</translation>
    </message>
    <message>
      <source>Tracking loops</source>
      <translation>跟踪环路</translation>
    </message>
    <message>
      <source>Transformer</source>
      <translation>互感器</translation>
    </message>
    <message>
      <source>Transport</source>
      <translation>传输方式</translation>
    </message>
    <message>
      <source>Trend</source>
      <translation>趋势</translation>
    </message>
    <message>
      <source>Trends</source>
      <translation>趋势</translation>
    </message>
    <message>
      <source>Trigger</source>
      <translation>触发</translation>
    </message>
    <message>
      <source>Truth</source>
      <translation>真值</translation>
    </message>
    <message>
      <source>Two columns</source>
      <translation>双栏</translation>
    </message>
    <message>
      <source>Two converters, each with a tone of 10 %.</source>
      <translation>两台变流器，各产生一个 10 % 的分量。</translation>
    </message>
    <message>
      <source>Two cursors that limit the scoreboard and exports to their range (C, or Shift and drag)</source>
      <translation>两个游标，将成绩表和导出限定在其范围内（C，或 Shift 加拖动）</translation>
    </message>
    <message>
      <source>Two figures are confirmed by a paper; the rest have not been checked against the text, which GB/T 26862-2025 has since replaced. Grids, durations and the ramp's exclusion are borrowed from IEEE class M.</source>
      <translation>有两个数值经论文证实；其余尚未与标准文本核对，且该标准已被 GB/T 26862-2025 代替。测试点、时长和斜坡的排除区间借用 IEEE M 类。</translation>
    </message>
    <message>
      <source>Two-window DFT</source>
      <translation>双窗 DFT</translation>
    </message>
    <message>
      <source>Two-window DFT (Wang and Wang)</source>
      <translation>双窗 DFT（Wang 与 Wang）</translation>
    </message>
    <message>
      <source>Type the axes' ranges</source>
      <translation>输入坐标轴范围</translation>
    </message>
    <message>
      <source>Typical worst</source>
      <translation>典型最差值</translation>
    </message>
    <message>
      <source>Typical worst %1</source>
      <translation>典型最差 %1</translation>
    </message>
    <message>
      <source>UNDECIDED</source>
      <translation>无法判定</translation>
    </message>
    <message>
      <source>Unbalance</source>
      <translation>不平衡</translation>
    </message>
    <message>
      <source>Uncertainty</source>
      <translation>不确定度</translation>
    </message>
    <message>
      <source>Undo all zooming, in time and in height (F)</source>
      <translation>取消时间轴和纵轴的全部缩放（F）</translation>
    </message>
    <message>
      <source>Unexplained.</source>
      <translation>原因不明。</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>单位</translation>
    </message>
    <message>
      <source>Unit of time</source>
      <translation>时间单位</translation>
    </message>
    <message>
      <source>Unsaved changes</source>
      <translation>未保存的更改</translation>
    </message>
    <message>
      <source>Unwrap the angle</source>
      <translation>展开相角</translation>
    </message>
    <message>
      <source>Use the standard's filter for this reporting rate; 0 follows the rate in use.</source>
      <translation>使用标准中对应该报告速率的滤波器；0 表示跟随当前速率。</translation>
    </message>
    <message>
      <source>Used</source>
      <translation>占比</translation>
    </message>
    <message>
      <source>Usually within %1.</source>
      <translation>通常在 %1 以内。</translation>
    </message>
    <message>
      <source>Valid</source>
      <translation>有效标志</translation>
    </message>
    <message>
      <source>Valid, TVE over 1 %</source>
      <translation>有效但 TVE 超过 1 %</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>数值</translation>
    </message>
    <message>
      <source>Values</source>
      <translation>数值</translation>
    </message>
    <message>
      <source>Values that the merging unit marks as invalid, which count as missing: %1.</source>
      <translation>合并单元标记为无效的值（计为缺失）：%1。</translation>
    </message>
    <message>
      <source>Values that the merging unit marks as questionable or with another flag, which are used: %1. The digital channels show where.</source>
      <translation>合并单元标记为可疑或带有其他标志的值（仍被使用）：%1。其位置见开关量通道。</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>判定</translation>
    </message>
    <message>
      <source>Verdicts</source>
      <translation>判定结果</translation>
    </message>
    <message>
      <source>Version</source>
      <translation>版本</translation>
    </message>
    <message>
      <source>Virtual PMU</source>
      <translation>虚拟 PMU</translation>
    </message>
    <message>
      <source>Voltage</source>
      <translation>电压</translation>
    </message>
    <message>
      <source>Voltages</source>
      <translation>电压</translation>
    </message>
    <message>
      <source>Voltages between phases are taken as AB, BC and CA. They give no zero sequence and no loop to earth, and P and Q lack the zero sequence's share.</source>
      <translation>线电压按 AB、BC、CA 处理。由此得不到零序和接地回路，P 和 Q 也不含零序部分。</translation>
    </message>
    <message>
      <source>Voltages between phases give no loop to earth.</source>
      <translation>线电压无法给出接地回路。</translation>
    </message>
    <message>
      <source>Waiting for data from %1…</source>
      <translation>正在等待来自 %1 的数据…</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>警告</translation>
    </message>
    <message>
      <source>Waveform</source>
      <translation>波形</translation>
    </message>
    <message>
      <source>Waveform starts at</source>
      <translation>波形起始时刻</translation>
    </message>
    <message>
      <source>Weak pair</source>
      <translation>弱双分量</translation>
    </message>
    <message>
      <source>What columns hold, where their headings do not say, as in 1=time,2=magnitude,3=angle,7=unused.</source>
      <translation>标题未说明时各列的内容，如 1=time,2=magnitude,3=angle,7=unused。</translation>
    </message>
    <message>
      <source>What each ticked estimator makes of the fundamental.</source>
      <translation>各已勾选算法对基波的估计。</translation>
    </message>
    <message>
      <source>What follows line %1 is not a whole row of data and is left out.</source>
      <translation>第 %1 行之后的内容不是完整的数据行，已略去。</translation>
    </message>
    <message>
      <source>What is left of the tightest limit of the chosen standard, or how many times over it the worst error is.</source>
      <translation>距所选标准最严限值的余量，或最大误差为该限值的倍数。</translation>
    </message>
    <message>
      <source>What its last frame said of itself.</source>
      <translation>其最后一帧所报告的状态。</translation>
    </message>
    <message>
      <source>What the device reports for each volt that is played, if it scales to primary values.</source>
      <translation>装置换算为一次值时，每回放 1 V 对应的读数。</translation>
    </message>
    <message>
      <source>What the device returned: a table, COMTRADE or a capture. For a plan that was split, choose all its files at once.</source>
      <translation>装置返回的数据：表格、COMTRADE 或抓包文件。方案已拆分时，请一次选择全部文件。</translation>
    </message>
    <message>
      <source>What the random signals are drawn from.</source>
      <translation>随机信号取自哪一族。</translation>
    </message>
    <message>
      <source>What to do about interfering tones, a decaying offset and edges.</source>
      <translation>如何处理干扰分量、衰减直流和突变。</translation>
    </message>
    <message>
      <source>Wheel over the y axis or with Shift, or Page Up and Page Down</source>
      <translation>在纵轴上或按住 Shift 滚动滚轮，或按 Page Up 和 Page Down</translation>
    </message>
    <message>
      <source>Wheel zooms · drag pans · Shift+drag sets cursors · double-click enlarges · right-click saves a chart</source>
      <translation>滚轮缩放 · 拖动平移 · Shift+拖动设置游标 · 双击放大 · 右键保存图表</translation>
    </message>
    <message>
      <source>Wheel, or + and −</source>
      <translation>滚轮，或 + 和 −</translation>
    </message>
    <message>
      <source>When it appears.</source>
      <translation>出现的时刻。</translation>
    </message>
    <message>
      <source>When it reaches its full size, which it then keeps.</source>
      <translation>达到满幅的时刻，此后保持不变。</translation>
    </message>
    <message>
      <source>When the step comes.</source>
      <translation>阶跃发生的时刻。</translation>
    </message>
    <message>
      <source>Where</source>
      <translation>位置</translation>
    </message>
    <message>
      <source>Where no other reason is given, a report is invalid because its window crosses a gap or an end of the record.</source>
      <translation>未注明其他原因时，报告无效是因为其数据窗跨越了间断或录波端点。</translation>
    </message>
    <message>
      <source>Whether earlier windows steady the ROCOF where they agree with it within the noise.</source>
      <translation>当较早的窗与当前结果在噪声范围内一致时，是否用其稳定频率变化率。</translation>
    </message>
    <message>
      <source>Whether the frequency is how fast the angle turns, within 5 mHz over half a second.</source>
      <translation>频率是否等于相角转动的快慢，要求半秒内相差不超过 5 mHz。</translation>
    </message>
    <message>
      <source>Which side of the instrument transformer the values refer to.</source>
      <translation>数值对应互感器的哪一侧。</translation>
    </message>
    <message>
      <source>White noise</source>
      <translation>白噪声</translation>
    </message>
    <message>
      <source>White noise 60 dB below a nominal tone.</source>
      <translation>比额定频率信号低 60 dB 的白噪声。</translation>
    </message>
    <message>
      <source>White noise on the draws. The presets keep their own.</source>
      <translation>加在随机信号上的白噪声。预设保留各自的噪声。</translation>
    </message>
    <message>
      <source>Whole seconds since 1970, UTC.</source>
      <translation>自 1970 年起的整秒数（UTC）。</translation>
    </message>
    <message>
      <source>Whole signal</source>
      <translation>整个信号</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>宽度</translation>
    </message>
    <message>
      <source>Window</source>
      <translation>窗长</translation>
    </message>
    <message>
      <source>With 10 % AM at 5 Hz</source>
      <translation>含 5 Hz、10 % 幅值调制</translation>
    </message>
    <message>
      <source>With a wrong size or checksum. They are left out, so they are lost too.</source>
      <translation>长度或校验和错误。这些帧被舍弃，因此也计为丢失。</translation>
    </message>
    <message>
      <source>With noise 3 dB stronger than stated, %1 of the %2 noisy cells lie within the spread. The count is with the noise as stated.</source>
      <translation>噪声比所述强 3 dB 时，%2 个含噪单元格中有 %1 个落在分布范围内。计数按所述噪声进行。</translation>
    </message>
    <message>
      <source>With noise, the computed value is the median over %1 seeds of the worst error in half a second.</source>
      <translation>含噪声时，计算值为半秒内最大误差在 %1 个种子上的中位数。</translation>
    </message>
    <message>
      <source>Within the limits of %1: %2.</source>
      <translation>未超出 %1 的限值：%2。</translation>
    </message>
    <message>
      <source>Working…</source>
      <translation>正在计算…</translation>
    </message>
    <message>
      <source>Worst</source>
      <translation>最大值</translation>
    </message>
    <message>
      <source>Worst %1</source>
      <translation>最大%1</translation>
    </message>
    <message>
      <source>Worst TPE (%)</source>
      <translation>最大 TPE (%)</translation>
    </message>
    <message>
      <source>Worst TVE over the phase of a 10 % third harmonic. The paper draws the whole surface; this is its ridge.</source>
      <translation>10 % 三次谐波各相位下的最大 TVE。论文绘出整个曲面；此处为其脊线。</translation>
    </message>
    <message>
      <source>Worst amplitude error</source>
      <translation>最大幅值误差</translation>
    </message>
    <message>
      <source>Worst errors</source>
      <translation>最差误差</translation>
    </message>
    <message>
      <source>Worst phase error</source>
      <translation>最大相位误差</translation>
    </message>
    <message>
      <source>Worst seed</source>
      <translation>最差种子</translation>
    </message>
    <message>
      <source>Worst: the largest size, whatever its sign.</source>
      <translation>最差值：绝对值最大者，不论正负。</translation>
    </message>
    <message>
      <source>Write a plan for a test set</source>
      <translation>为测试仪生成方案</translation>
    </message>
    <message>
      <source>Write a plan, and play it into the device from a second of UTC. Then choose that plan, and the phasors that the device returned.</source>
      <translation>先生成方案，并从 UTC 整秒起向装置回放。然后选择该方案和装置返回的相量。</translation>
    </message>
    <message>
      <source>Write a plan…</source>
      <translation>生成方案…</translation>
    </message>
    <message>
      <source>Write every frame from now on to a raw dump.</source>
      <translation>将此后的每一帧写入原始转储文件。</translation>
    </message>
    <message>
      <source>Write to a folder</source>
      <translation>写入文件夹</translation>
    </message>
    <message>
      <source>Writing</source>
      <translation>正在写入</translation>
    </message>
    <message>
      <source>Writing: %1 %</source>
      <translation>正在写入：%1 %</translation>
    </message>
    <message>
      <source>Your own</source>
      <translation>自定义</translation>
    </message>
    <message>
      <source>Your own estimator, as a library</source>
      <translation>自定义估计器（库）</translation>
    </message>
    <message>
      <source>Your own estimator, as a program</source>
      <translation>自定义算法（外部程序）</translation>
    </message>
    <message>
      <source>Your own estimator, in Python</source>
      <translation>自定义算法（Python）</translation>
    </message>
    <message>
      <source>Zero</source>
      <translation>零序</translation>
    </message>
    <message>
      <source>Zero crossings</source>
      <translation>过零检测</translation>
    </message>
    <message>
      <source>Zero sequence</source>
      <translation>零序</translation>
    </message>
    <message>
      <source>Zero sequence over positive.</source>
      <translation>零序与正序之比。</translation>
    </message>
    <message>
      <source>Zoom</source>
      <translation>缩放</translation>
    </message>
    <message>
      <source>Zoom in to see the samples less each estimator's sinusoid.</source>
      <translation>放大后可查看采样值与各算法正弦波之差。</translation>
    </message>
    <message>
      <source>Zoom in y</source>
      <translation>纵向缩放</translation>
    </message>
    <message>
      <source>Zoom the charts onto the oscillation, then press this.</source>
      <translation>将图表缩放到振荡处，再按此按钮。</translation>
    </message>
    <message>
      <source>a %1 Hz system</source>
      <translation>%1 Hz 系统</translation>
    </message>
    <message>
      <source>a %1 record states its own timing</source>
      <translation>%1 录波自带时间信息</translation>
    </message>
    <message>
      <source>a WAV file needs a whole sampling rate, not %1 Hz.</source>
      <translation>WAV 文件需要整数采样率，而不是 %1 Hz。</translation>
    </message>
    <message>
      <source>a capture states its own unit of time, so %1 does not apply.</source>
      <translation>抓包文件自带时间单位，因此 %1 不适用。</translation>
    </message>
    <message>
      <source>a date and time, or seconds since 1970</source>
      <translation>日期和时间，或自 1970 年起的秒数</translation>
    </message>
    <message>
      <source>a device is judged, and nothing is simulated</source>
      <translation>判定的是装置，不做仿真</translation>
    </message>
    <message>
      <source>a fault</source>
      <translation>故障</translation>
    </message>
    <message>
      <source>a file whose name is not in UTF-8 cannot be replaced. Give another name.</source>
      <translation>无法替换文件名不是 UTF-8 编码的文件。请另取一个名称。</translation>
    </message>
    <message>
      <source>a kept run</source>
      <translation>保留的一次运行</translation>
    </message>
    <message>
      <source>a list in brackets</source>
      <translation>方括号括起的列表</translation>
    </message>
    <message>
      <source>a list of N=ROLE, with N from 1 to %1 and a role among %2</source>
      <translation>N=ROLE 的列表，N 为 1 至 %1，角色为 %2 之一</translation>
    </message>
    <message>
      <source>a number</source>
      <translation>数值</translation>
    </message>
    <message>
      <source>a number from %1 to %2</source>
      <translation>%1 至 %2 之间的数</translation>
    </message>
    <message>
      <source>a number without quotes</source>
      <translation>不带引号的数字</translation>
    </message>
    <message>
      <source>a number, or text without a comma</source>
      <translation>数值或不含逗号的文本</translation>
    </message>
    <message>
      <source>a ramp</source>
      <translation>斜坡</translation>
    </message>
    <message>
      <source>a rate of %1</source>
      <translation>每秒 %1 次报告</translation>
    </message>
    <message>
      <source>a recording has no truth to take errors from</source>
      <translation>录波没有可用于计算误差的真值</translation>
    </message>
    <message>
      <source>a recording has no truth, and no standard limits TPE</source>
      <translation>录波没有真值，也没有标准对 TPE 作出限定</translation>
    </message>
    <message>
      <source>a sampling rate and its last sample, such as 1200,7200</source>
      <translation>采样率及其末点序号，如 1200,7200</translation>
    </message>
    <message>
      <source>a second</source>
      <translation>每秒</translation>
    </message>
    <message>
      <source>a stream's configuration says how to read it, so %1 does not apply.</source>
      <translation>数据流的配置已说明如何读取，因此 %1 不适用。</translation>
    </message>
    <message>
      <source>a swing</source>
      <translation>摆动</translation>
    </message>
    <message>
      <source>a waveform</source>
      <translation>波形</translation>
    </message>
    <message>
      <source>a whole number from %1 to %2</source>
      <translation>%1 至 %2 之间的整数</translation>
    </message>
    <message>
      <source>a whole number, as its default is</source>
      <translation>整数（与其默认值相同）</translation>
    </message>
    <message>
      <source>absent</source>
      <translation>未给出</translation>
    </message>
    <message>
      <source>agreement</source>
      <translation>是否相符</translation>
    </message>
    <message>
      <source>agrees</source>
      <translation>相符</translation>
    </message>
    <message>
      <source>amplitude</source>
      <translation>幅值</translation>
    </message>
    <message>
      <source>an array has no sampling rate. Give it.</source>
      <translation>数组没有采样率。请给出采样率。</translation>
    </message>
    <message>
      <source>an estimator's name must be one line of at most %1 characters, not %2.</source>
      <translation>算法名称必须是不超过 %1 个字符的一行文字，而不是 %2。</translation>
    </message>
    <message>
      <source>an object in braces</source>
      <translation>花括号括起的对象</translation>
    </message>
    <message>
      <source>an offset</source>
      <translation>频偏</translation>
    </message>
    <message>
      <source>analog channel %1 as n,name,phase,circuit,unit,a,b,…</source>
      <translation>模拟通道 %1，格式为 n,name,phase,circuit,unit,a,b,…</translation>
    </message>
    <message>
      <source>and</source>
      <translation>以及</translation>
    </message>
    <message>
      <source>and %1 more</source>
      <translation>以及另外 %1 个</translation>
    </message>
    <message>
      <source>angle</source>
      <translation>相角</translation>
    </message>
    <message>
      <source>as given</source>
      <translation>按给定值</translation>
    </message>
    <message>
      <source>as the file shows</source>
      <translation>按文件所示</translation>
    </message>
    <message>
      <source>as the file's times say</source>
      <translation>按文件中的时间</translation>
    </message>
    <message>
      <source>at</source>
      <translation>位于</translation>
    </message>
    <message>
      <source>at %1 s</source>
      <translation>%1 s 处</translation>
    </message>
    <message>
      <source>at %1 s of the record</source>
      <translation>记录的第 %1 秒</translation>
    </message>
    <message>
      <source>at least %1 of %2</source>
      <translation>%2 个中至少 %1 个</translation>
    </message>
    <message>
      <source>better</source>
      <translation>变好</translation>
    </message>
    <message>
      <source>cannot run at this sampling rate</source>
      <translation>无法在该采样率下运行</translation>
    </message>
    <message>
      <source>centred</source>
      <translation>居中</translation>
    </message>
    <message>
      <source>centred reads half a cycle further ahead; past does not, but lags by half a cycle.</source>
      <translation>centred 多读取半个周波的未来数据；past 不多读，但滞后半个周波。</translation>
    </message>
    <message>
      <source>cff files, BINARY32 and FLOAT32 need revision 2013.</source>
      <translation>cff 文件、BINARY32 和 FLOAT32 需要 2013 版。</translation>
    </message>
    <message>
      <source>cfg line %1: %2</source>
      <translation>cfg 第 %1 行：%2</translation>
    </message>
    <message>
      <source>channel %1 has no transformer ratio, so only its recorded values are known.</source>
      <translation>通道 %1 没有互感器变比，因此只有记录值。</translation>
    </message>
    <message>
      <source>channel %1 is given as a voltage and as a current.</source>
      <translation>通道 %1 同时被指定为电压和电流。</translation>
    </message>
    <message>
      <source>channel %1 is given as more than one phase.</source>
      <translation>通道 %1 被指定为多个相。</translation>
    </message>
    <message>
      <source>channels %1 and %2 are both named %3. Give the number.</source>
      <translation>通道 %1 和 %2 都名为 %3。请给出编号。</translation>
    </message>
    <message>
      <source>channels %1 are all named %2. Give its number.</source>
      <translation>通道 %1 的名称都是 %2。请给出其编号。</translation>
    </message>
    <message>
      <source>class %1</source>
      <translation>%1 级</translation>
    </message>
    <message>
      <source>clock</source>
      <translation>时钟</translation>
    </message>
    <message>
      <source>clock fault</source>
      <translation>时钟故障</translation>
    </message>
    <message>
      <source>column %1 is not sampled at the times of the first channel.</source>
      <translation>第 %1 列的采样时刻与第一个通道不同。</translation>
    </message>
    <message>
      <source>columns %1 could each be “%2”. Choose one (%3).</source>
      <translation>列 %1 都可能是“%2”。请选择其一（%3）。</translation>
    </message>
    <message>
      <source>comp.</source>
      <translation>计算</translation>
    </message>
    <message>
      <source>computed</source>
      <translation>计算</translation>
    </message>
    <message>
      <source>configuration changing</source>
      <translation>配置变更中</translation>
    </message>
    <message>
      <source>current</source>
      <translation>电流</translation>
    </message>
    <message>
      <source>currents</source>
      <translation>电流</translation>
    </message>
    <message>
      <source>cursor</source>
      <translation>游标</translation>
    </message>
    <message>
      <source>cycles</source>
      <translation>周波</translation>
    </message>
    <message>
      <source>damaged</source>
      <translation>损坏</translation>
    </message>
    <message>
      <source>data modified</source>
      <translation>数据已修改</translation>
    </message>
    <message>
      <source>dead line: no fundamental stands out</source>
      <translation>线路无电：没有明显的基波</translation>
    </message>
    <message>
      <source>device: %1</source>
      <translation>装置：%1</translation>
    </message>
    <message>
      <source>digital channel %1 as n,name,…</source>
      <translation>数字通道 %1，格式为 n,name,…</translation>
    </message>
    <message>
      <source>doubtful</source>
      <translation>存疑</translation>
    </message>
    <message>
      <source>dying</source>
      <translation>衰减</translation>
    </message>
    <message>
      <source>dynamic</source>
      <translation>动态</translation>
    </message>
    <message>
      <source>en</source>
      <translation>zh-CN</translation>
    </message>
    <message>
      <source>error: do not use</source>
      <translation>错误：不可使用</translation>
    </message>
    <message>
      <source>exact to rounding</source>
      <translation>精确到舍入误差</translation>
    </message>
    <message>
      <source>expected %1, found %2.</source>
      <translation>应为%1，实为 %2。</translation>
    </message>
    <message>
      <source>expected a JSON object in braces.</source>
      <translation>应为用花括号括起的 JSON 对象。</translation>
    </message>
    <message>
      <source>expected a Time in seconds, one smpCnt and eight values.</source>
      <translation>应为以秒计的 Time、一个 smpCnt 和八个值。</translation>
    </message>
    <message>
      <source>expected a table with rows of numbers, but there is none. The file starts with %1.</source>
      <translation>应为含有数字行的表格，但未找到。文件开头是 %1。</translation>
    </message>
    <message>
      <source>expected a whole SOC and its FRACSEC.</source>
      <translation>应为整数 SOC 及其 FRACSEC。</translation>
    </message>
    <message>
      <source>expected one channel or three.</source>
      <translation>应为一个或三个通道。</translation>
    </message>
    <message>
      <source>fault</source>
      <translation>故障</translation>
    </message>
    <message>
      <source>fault to %1 % and %2° at %3 s</source>
      <translation>%3 s 时故障至 %1 %、%2°</translation>
    </message>
    <message>
      <source>first phase</source>
      <translation>第一相</translation>
    </message>
    <message>
      <source>float</source>
      <translation>浮点</translation>
    </message>
    <message>
      <source>for %1 s it has sent only damaged frames.</source>
      <translation>%1 s 内它只发送了损坏的帧。</translation>
    </message>
    <message>
      <source>for %1 s its data frames have not fitted its configuration.</source>
      <translation>其数据帧已有 %1 s 与配置不符。</translation>
    </message>
    <message>
      <source>forward</source>
      <translation>向后</translation>
    </message>
    <message>
      <source>found from the phasors</source>
      <translation>由相量得出</translation>
    </message>
    <message>
      <source>frames</source>
      <translation>帧</translation>
    </message>
    <message>
      <source>frequency out of the method's range</source>
      <translation>频率超出该方法的范围</translation>
    </message>
    <message>
      <source>from</source>
      <translation>从</translation>
    </message>
    <message>
      <source>frozen</source>
      <translation>冻结</translation>
    </message>
    <message>
      <source>fundamental at %1 Hz</source>
      <translation>基波 %1 Hz</translation>
    </message>
    <message>
      <source>gaps</source>
      <translation>缺口</translation>
    </message>
    <message>
      <source>give at least one limit, or remove the row.</source>
      <translation>请至少给出一个限值，或删除该行。</translation>
    </message>
    <message>
      <source>give either value or by_rate, not both.</source>
      <translation>value 与 by_rate 只能给出其一。</translation>
    </message>
    <message>
      <source>good</source>
      <translation>正常</translation>
    </message>
    <message>
      <source>growing</source>
      <translation>增幅</translation>
    </message>
    <message>
      <source>growing tones</source>
      <translation>增长分量</translation>
    </message>
    <message>
      <source>harmonic %1 at %2 %</source>
      <translation>%1 次谐波 %2 %</translation>
    </message>
    <message>
      <source>harmonics</source>
      <translation>谐波</translation>
    </message>
    <message>
      <source>illustration</source>
      <translation>示意</translation>
    </message>
    <message>
      <source>implied</source>
      <translation>推算</translation>
    </message>
    <message>
      <source>in a project, your own estimator goes under the key python, library, program or command.</source>
      <translation>在项目中，自定义估计器应写在 python、library、program 或 command 键下。</translation>
    </message>
    <message>
      <source>incomplete</source>
      <translation>不完整</translation>
    </message>
    <message>
      <source>integer</source>
      <translation>整数</translation>
    </message>
    <message>
      <source>interharmonics</source>
      <translation>间谐波</translation>
    </message>
    <message>
      <source>invalid</source>
      <translation>无效</translation>
    </message>
    <message>
      <source>invalid reports: %1</source>
      <translation>无效报告：%1</translation>
    </message>
    <message>
      <source>it adds %1</source>
      <translation>它还含有%1</translation>
    </message>
    <message>
      <source>it answered with %1 reports for %2 instants.</source>
      <translation>程序返回了 %1 个报告，而报告时刻有 %2 个。</translation>
    </message>
    <message>
      <source>it asks for %1 phases and a lead-in of %2 s. It may ask for 1 or 3, and up to %3 s.</source>
      <translation>程序要求 %1 相和 %2 s 的前导信号。相数只能为 1 或 3，前导最长 %3 s。</translation>
    </message>
    <message>
      <source>it cannot be read (%1).</source>
      <translation>无法读取（%1）。</translation>
    </message>
    <message>
      <source>it cannot be read as pcap or pcapng (%1).</source>
      <translation>无法按 pcap 或 pcapng 读取（%1）。</translation>
    </message>
    <message>
      <source>it cannot be used as a WAV file. %1</source>
      <translation>无法作为 WAV 文件使用。%1</translation>
    </message>
    <message>
      <source>it cannot be written (%1).</source>
      <translation>无法写入（%1）。</translation>
    </message>
    <message>
      <source>it crashed.</source>
      <translation>程序崩溃。</translation>
    </message>
    <message>
      <source>it declares %1 channels; the limit is %2.</source>
      <translation>声明了 %1 个通道，上限为 %2。</translation>
    </message>
    <message>
      <source>it does not start as a NumPy array does.</source>
      <translation>其开头不是 NumPy 数组。</translation>
    </message>
    <message>
      <source>it does not start as a WAV file does.</source>
      <translation>其开头不是 WAV 文件。</translation>
    </message>
    <message>
      <source>it ended with exit code %1 before it had answered.</source>
      <translation>程序尚未应答即退出，退出码为 %1。</translation>
    </message>
    <message>
      <source>it ends before the %1 × %2 values that its header declares.</source>
      <translation>文件在其头部声明的 %1 × %2 个值之前就结束了。</translation>
    </message>
    <message>
      <source>it gave no valid report for a steady signal.</source>
      <translation>程序对稳态信号没有给出任何有效报告。</translation>
    </message>
    <message>
      <source>it gave no whole answer within %1 s. If it is only slow, set PHASORBENCH_PLUGIN_TIMEOUT to more seconds.</source>
      <translation>程序在 %1 s 内未给出完整应答。若只是较慢，请将 PHASORBENCH_PLUGIN_TIMEOUT 设为更大的秒数。</translation>
    </message>
    <message>
      <source>it gave two different answers for one signal. Keep no state from one call to the next, and seed any random numbers.</source>
      <translation>程序对同一信号给出了两种不同的结果。请勿在两次调用之间保留状态，并为随机数设置种子。</translation>
    </message>
    <message>
      <source>it gives no nominal frequency, and its samples show neither 50 nor 60 Hz. Give the nominal frequency.</source>
      <translation>文件未给出额定频率，采样值也既非 50 Hz 亦非 60 Hz。请指定额定频率。</translation>
    </message>
    <message>
      <source>it goes beyond that test's range</source>
      <translation>它超出了该测试的范围</translation>
    </message>
    <message>
      <source>it has %1 columns; the limit is %2.</source>
      <translation>共有 %1 列，上限为 %2。</translation>
    </message>
    <message>
      <source>it has %1 frames a second, and the plan is for %2. Set the device to that rate, or write a plan for its own.</source>
      <translation>它每秒有 %1 帧，而方案要求 %2 帧。请把装置设为该速率，或按装置的速率生成方案。</translation>
    </message>
    <message>
      <source>it has a configuration, but no phasor that can be read.</source>
      <translation>其中有配置，但没有可读取的相量。</translation>
    </message>
    <message>
      <source>it has more phasors than the limit of %1.</source>
      <translation>其相量个数超过上限 %1。</translation>
    </message>
    <message>
      <source>it has more than %1 keys that are not known.</source>
      <translation>其中未知的键超过 %1 个。</translation>
    </message>
    <message>
      <source>it has no analog channel, so there is nothing to estimate.</source>
      <translation>没有模拟通道，无可估计。</translation>
    </message>
    <message>
      <source>it has no configuration frame (CFG-2 or CFG-3), without which no data frame can be read. Capture from before the connection is made, or until the device repeats its configuration.</source>
      <translation>其中没有配置帧（CFG-2 或 CFG-3），因而无法读取任何数据帧。请在建立连接之前开始抓包，或一直抓到装置重发配置为止。</translation>
    </message>
    <message>
      <source>it has no estimator.</source>
      <translation>其中没有算法。</translation>
    </message>
    <message>
      <source>it has no frequency. Choose the magnitude or the angle.</source>
      <translation>其中没有频率。请选择幅值或相角。</translation>
    </message>
    <message>
      <source>it has no phasors.</source>
      <translation>其中没有相量。</translation>
    </message>
    <message>
      <source>it has no vector t, time or tout, and no scalar fs. Give the sampling rate.</source>
      <translation>其中没有向量 t、time 或 tout，也没有标量 fs。请给出采样率。</translation>
    </message>
    <message>
      <source>it holds more than the limit of %1 million values.</source>
      <translation>数值个数超过 %1 百万的上限。</translation>
    </message>
    <message>
      <source>it holds no COMTRADE record.</source>
      <translation>其中没有 COMTRADE 记录。</translation>
    </message>
    <message>
      <source>it holds no complete sample.</source>
      <translation>不含任何完整的采样点。</translation>
    </message>
    <message>
      <source>it holds no frame of C37.118.2, not even a configuration, and no sampled values of IEC 61850-9-2LE.</source>
      <translation>其中没有 C37.118.2 帧（连配置帧也没有），也没有 IEC 61850-9-2LE 采样值。</translation>
    </message>
    <message>
      <source>it holds no frame.</source>
      <translation>不含任何数据帧。</translation>
    </message>
    <message>
      <source>it holds no sample.</source>
      <translation>其中没有采样点。</translation>
    </message>
    <message>
      <source>it holds phasors, not the samples of a waveform.</source>
      <translation>其中是相量，不是波形的采样。</translation>
    </message>
    <message>
      <source>it holds phasors, of which one is chosen at a time.</source>
      <translation>其中是相量，每次只能选一个。</translation>
    </message>
    <message>
      <source>it holds sampled values, not phasors.</source>
      <translation>其中是采样值，而不是相量。</translation>
    </message>
    <message>
      <source>it holds several estimators: %1. Choose one (%2).</source>
      <translation>包含多个算法：%1。请选择其一（%2）。</translation>
    </message>
    <message>
      <source>it holds several records: %1. Unpack it, and open one.</source>
      <translation>其中有多个记录：%1。请解压后打开其中之一。</translation>
    </message>
    <message>
      <source>it is cut short, inside the variable at byte %1.</source>
      <translation>文件在第 %1 字节处的变量中被截断。</translation>
    </message>
    <message>
      <source>it is for a device, which takes %1</source>
      <translation>它用于判定装置，需要 %1</translation>
    </message>
    <message>
      <source>it is in long form, with a row for each time and each of %1, %2, … in column %3. Pivot it to one row for each time, with a column for each quantity.</source>
      <translation>这是长格式表格：每个时刻对第 %3 列中的 %1、%2 等各占一行。请将其透视为每个时刻一行、每个量一列。</translation>
    </message>
    <message>
      <source>it is of a %1 Hz system, and the plan is for %2 Hz.</source>
      <translation>它属于 %1 Hz 系统，而方案是 %2 Hz 的。</translation>
    </message>
    <message>
      <source>it needs %1 samples a cycle and has %2.</source>
      <translation>每周波需要 %1 个采样点，实际只有 %2 个。</translation>
    </message>
    <message>
      <source>it speaks version %1 of the protocol, and this bench speaks version 1.</source>
      <translation>程序使用协议版本 %1，而本平台使用版本 1。</translation>
    </message>
    <message>
      <source>it starts as a MATLAB file of level 7.3, but is damaged or cut short.</source>
      <translation>文件开头是 7.3 版 MATLAB 文件，但已损坏或不完整。</translation>
    </message>
    <message>
      <source>it takes at most %1 samples a cycle.</source>
      <translation>每周波最多 %1 个采样点。</translation>
    </message>
    <message>
      <source>it takes three phases together, but these were not sampled at the same times. Have it take one at a time.</source>
      <translation>程序同时处理三相，但这三相并非同时采样。请让它每次处理一相。</translation>
    </message>
    <message>
      <source>it was saved by a newer PhasorBench, in format version %1; this one reads up to version %2. Update PhasorBench to open it.</source>
      <translation>该文件由更新的 PhasorBench 以格式版本 %1 保存；本程序最高可读版本 %2。请升级 PhasorBench 后再打开。</translation>
    </message>
    <message>
      <source>it would hold more than the limit of %1 million values. Lower the sampling rate, or split the plan by test.</source>
      <translation>其数值个数将超过 %1 百万的上限。请降低采样率，或按测试拆分方案。</translation>
    </message>
    <message>
      <source>it would start these programs: %1. If you trust them, add %2.</source>
      <translation>它将启动这些程序：%1。如果信任它们，请加上 %2。</translation>
    </message>
    <message>
      <source>it wrote %1 to standard output, which is kept for its answers. Print to standard error instead.</source>
      <translation>程序向标准输出写入了 %1，而标准输出专用于应答。请改为打印到标准错误。</translation>
    </message>
    <message>
      <source>its ROCOF is 2π times the true one, which looks like rad/s² for Hz/s.</source>
      <translation>其频率变化率是真值的 2π 倍，像是把 rad/s² 当成了 Hz/s。</translation>
    </message>
    <message>
      <source>its ROCOF is negative on a rising frequency, which looks like a reversed sign.</source>
      <translation>频率上升时其频率变化率为负，像是符号反了。</translation>
    </message>
    <message>
      <source>its TPE is %1 % at the 95th percentile and %2 % at worst</source>
      <translation>其 TPE 的第 95 百分位为 %1 %，最大为 %2 %</translation>
    </message>
    <message>
      <source>its angle lags by 90°, which looks like sine for cosine. Measure it against the cosine.</source>
      <translation>其相角滞后 90°，像是把正弦当成了余弦。请以余弦为参考。</translation>
    </message>
    <message>
      <source>its angle leads by 90°, which looks like sine for cosine. Measure it against the cosine.</source>
      <translation>其相角超前 90°，像是把正弦当成了余弦。请以余弦为参考。</translation>
    </message>
    <message>
      <source>its angle turns the wrong way, which looks like a reversed sign in the exponent. Take the conjugate.</source>
      <translation>其相角旋转方向相反，像是指数的符号反了。请取共轭。</translation>
    </message>
    <message>
      <source>its angles have the opposite sign</source>
      <translation>其相角符号相反</translation>
    </message>
    <message>
      <source>its configuration cannot be read. %1</source>
      <translation>无法读取其配置。%1</translation>
    </message>
    <message>
      <source>its configuration file %1 is missing.</source>
      <translation>缺少配置文件 %1。</translation>
    </message>
    <message>
      <source>its data file %1 is missing.</source>
      <translation>缺少数据文件 %1。</translation>
    </message>
    <message>
      <source>its frames are only %1 s apart. Is the time in the right unit?</source>
      <translation>其数据帧间隔仅为 %1 s。时间单位是否正确？</translation>
    </message>
    <message>
      <source>its frames arrive at neither 4000 nor 4800 a second.</source>
      <translation>其帧的到达速率既不是每秒 4000 也不是 4800。</translation>
    </message>
    <message>
      <source>its frames cover no whole point of %1, which starts at %2 and plays for %3. A step needs all of its runs.</source>
      <translation>其数据帧未覆盖 %1 的任何完整测试点；该记录起始于 %2，回放时长 %3。阶跃测试需要其全部各次运行。</translation>
    </message>
    <message>
      <source>its frames do not show the time base of FRACSEC. Give the device's (%1).</source>
      <translation>其各帧未能显示 FRACSEC 的时间基数。请给出装置的时间基数（%1）。</translation>
    </message>
    <message>
      <source>its frames have dates, but the waveform has none. Say when the waveform starts (%1).</source>
      <translation>其数据帧带有日期，而波形没有。请指定波形的起始时刻（%1）。</translation>
    </message>
    <message>
      <source>its frames run from %1 s to %2 s on the waveform's clock, outside the waveform's %3 s. If the clocks differ, as by a time zone, give the offset (%4) or say when the waveform starts (%5). If day and month are swapped, give their order (%6).</source>
      <translation>其各帧在波形的时钟上位于 %1 s 至 %2 s，不在波形的 %3 s 之内。若两个时钟不同（如时区不同），请给出偏移（%4）或指明波形的起始时间（%5）。若日和月颠倒，请给出其顺序（%6）。</translation>
    </message>
    <message>
      <source>its frames show neither 50 nor 60 Hz. Give the nominal frequency.</source>
      <translation>其数据帧既不像 50 Hz 也不像 60 Hz。请给出额定频率。</translation>
    </message>
    <message>
      <source>its frequencies are deviations, and it does not say from what. Give %1.</source>
      <translation>其频率是偏差，但未说明相对于何值。请给出 %1。</translation>
    </message>
    <message>
      <source>its frequency falls as the true one rises, which looks like a reversed sign.</source>
      <translation>真实频率上升时其频率下降，像是符号反了。</translation>
    </message>
    <message>
      <source>its frequency is %1 Hz off</source>
      <translation>其频率相差 %1 Hz</translation>
    </message>
    <message>
      <source>its frequency looks like the deviation from nominal. Add the nominal frequency.</source>
      <translation>其频率像是相对额定值的偏差。请加上额定频率。</translation>
    </message>
    <message>
      <source>its frequency moves 2π times too far, which looks like rad/s for Hz.</source>
      <translation>其频率的变化是真值的 2π 倍，像是把 rad/s 当成了 Hz。</translation>
    </message>
    <message>
      <source>its header gives no array of one or two dimensions.</source>
      <translation>其头部没有给出一维或二维数组。</translation>
    </message>
    <message>
      <source>its header is cut short, or too long.</source>
      <translation>其头部被截断或过长。</translation>
    </message>
    <message>
      <source>its magnitude is 1/√2 of the true one, which looks like half the peak for RMS. Multiply it by √2.</source>
      <translation>其幅值是真值的 1/√2，像是把峰值的一半当成了有效值。请乘以 √2。</translation>
    </message>
    <message>
      <source>its magnitude is √2 times the true one, which looks like peak for RMS. Divide it by √2.</source>
      <translation>其幅值是真值的 √2 倍，像是把峰值当成了有效值。请除以 √2。</translation>
    </message>
    <message>
      <source>its name is not in UTF-8, and cannot be told from another file's. Rename it.</source>
      <translation>其文件名不是 UTF-8 编码，且无法与另一个文件的名称区分。请将其重命名。</translation>
    </message>
    <message>
      <source>its numbers seem to have decimal commas, which cannot be told from those between the fields. Write them with points.</source>
      <translation>其中的数字似乎以逗号作小数点，无法与字段间的逗号区分。请改用小数点。</translation>
    </message>
    <message>
      <source>its packets are of the link type %1. Ethernet, Linux cooked, loopback and raw IP can be read.</source>
      <translation>其报文的链路类型为 %1。可读取的类型有以太网、Linux cooked、环回和原始 IP。</translation>
    </message>
    <message>
      <source>its phasor is 180° off, which looks like a reversed sign.</source>
      <translation>其相量相差 180°，像是符号反了。</translation>
    </message>
    <message>
      <source>its phasor is that of %1 ms after the report instant, which looks like a stamp at the window's start, or a phase counted from its end. Refer both to its centre.</source>
      <translation>其相量对应报告时刻之后 %1 ms，像是时标打在窗口起点，或相位从窗口末端算起。请都以窗口中心为准。</translation>
    </message>
    <message>
      <source>its phasor is that of %1 ms before the report instant, which looks like a stamp at the window's end, or a phase counted from its start. Refer both to its centre.</source>
      <translation>其相量对应报告时刻之前 %1 ms，像是时标打在窗口末端，或相位从窗口起点算起。请都以窗口中心为准。</translation>
    </message>
    <message>
      <source>its phasors do not show when the plan began to play. Are they of this plan? If so, give the second that it started on (%1).</source>
      <translation>其相量看不出方案何时开始回放。它们属于此方案吗？若是，请给出起始的整秒（%1）。</translation>
    </message>
    <message>
      <source>its phasors do not show which record of the plan was played, and when. Choose that record's test alone, and give the second that it started on (%1).</source>
      <translation>其相量看不出何时回放了方案的哪个记录。请只选该记录的测试，并给出起始的整秒（%1）。</translation>
    </message>
    <message>
      <source>its samples are compressed, which distorts them. Save it as PCM or as floats.</source>
      <translation>其采样值经过压缩而失真。请另存为 PCM 或浮点格式。</translation>
    </message>
    <message>
      <source>its samples differ from the scenario's by %1 %, so that scenario is not its truth.</source>
      <translation>其采样值与场景相差 %1 %，因此该场景不是它的真值。</translation>
    </message>
    <message>
      <source>its samples would span more than 30 years.</source>
      <translation>其采样值的跨度将超过 30 年。</translation>
    </message>
    <message>
      <source>its time stamps are %1 ms off</source>
      <translation>其时标相差 %1 ms</translation>
    </message>
    <message>
      <source>its times advance by only %1 a row, as days would.</source>
      <translation>其时间每行只增加 %1，像是以天为单位。</translation>
    </message>
    <message>
      <source>its times cannot be related to those of %1.</source>
      <translation>其时间无法与 %1 的时间对应。</translation>
    </message>
    <message>
      <source>its times have no date, and already count from the waveform's first sample. Leave out when the waveform starts (%1).</source>
      <translation>其时间不含日期，已从波形的第一个采样点起算。请不要指定波形的起始时间（%1）。</translation>
    </message>
    <message>
      <source>its values are not plain integers, or floats of 32 or 64 bits. Save it after astype(float).</source>
      <translation>其值不是普通整数，也不是 32 位或 64 位浮点数。请先 astype(float) 再保存。</translation>
    </message>
    <message>
      <source>its variables hold %1 values; the limit is %2 million.</source>
      <translation>其变量共有 %1 个值；上限为 %2 百万。</translation>
    </message>
    <message>
      <source>its window of %1 samples is too short for this order. Lengthen the window or lower the order.</source>
      <translation>%1 点的数据窗对该阶次而言太短。请加长数据窗或降低阶次。</translation>
    </message>
    <message>
      <source>joint lets amplitude and phase move; am and pm, the patent's baselines, let only one of them.</source>
      <translation>joint 允许幅值和相位同时变化；am 和 pm 是专利的对比方法，只允许其一变化。</translation>
    </message>
    <message>
      <source>latest</source>
      <translation>最新</translation>
    </message>
    <message>
      <source>least</source>
      <translation>最小</translation>
    </message>
    <message>
      <source>limit %1</source>
      <translation>限值 %1</translation>
    </message>
    <message>
      <source>limit used</source>
      <translation>占限值</translation>
    </message>
    <message>
      <source>list at least one reporting rate.</source>
      <translation>请至少列出一个报告速率。</translation>
    </message>
    <message>
      <source>longest</source>
      <translation>最长</translation>
    </message>
    <message>
      <source>lost</source>
      <translation>丢失</translation>
    </message>
    <message>
      <source>magnitude under the threshold</source>
      <translation>幅值低于阈值</translation>
    </message>
    <message>
      <source>mean</source>
      <translation>平均</translation>
    </message>
    <message>
      <source>median</source>
      <translation>中位数</translation>
    </message>
    <message>
      <source>missing</source>
      <translation>缺失</translation>
    </message>
    <message>
      <source>missing frames</source>
      <translation>数据帧缺失</translation>
    </message>
    <message>
      <source>missing samples</source>
      <translation>采样值缺失</translation>
    </message>
    <message>
      <source>most</source>
      <translation>最大</translation>
    </message>
    <message>
      <source>name at least one test.</source>
      <translation>请至少指定一项测试。</translation>
    </message>
    <message>
      <source>name or address</source>
      <translation>名称或地址</translation>
    </message>
    <message>
      <source>negative</source>
      <translation>负序</translation>
    </message>
    <message>
      <source>negative sequence %1 %, zero sequence %2 %</source>
      <translation>负序 %1 %，零序 %2 %</translation>
    </message>
    <message>
      <source>neither its sample counter nor its packets' times show the sampling rate. Give the rate.</source>
      <translation>从采样计数器和报文时间都无法得知采样率。请给出采样率。</translation>
    </message>
    <message>
      <source>no analog channel is named %1. The channels are %2.</source>
      <translation>没有名为 %1 的模拟通道。现有通道为 %2。</translation>
    </message>
    <message>
      <source>no change</source>
      <translation>无变化</translation>
    </message>
    <message>
      <source>no convergence</source>
      <translation>不收敛</translation>
    </message>
    <message>
      <source>no fundamental</source>
      <translation>无基波</translation>
    </message>
    <message>
      <source>no heading says which column is “%1”. Choose it by name or number (%2).</source>
      <translation>表头未指明哪一列是“%1”。请按名称或序号选择（%2）。</translation>
    </message>
    <message>
      <source>no host of that name was found.</source>
      <translation>找不到该名称的主机。</translation>
    </message>
    <message>
      <source>no noise</source>
      <translation>无噪声</translation>
    </message>
    <message>
      <source>no phasor is named %1. The command `info` lists them.</source>
      <translation>没有名为 %1 的相量。命令 `info` 可列出它们。</translation>
    </message>
    <message>
      <source>no row applies to class %1, so it could not fail.</source>
      <translation>没有任何行适用于 %1 类，因此它不可能不合格。</translation>
    </message>
    <message>
      <source>no row has %1 in a column named estimator.</source>
      <translation>在名为 estimator 的列中没有任何行为 %1。</translation>
    </message>
    <message>
      <source>no stream has the svID %1. There are %2.</source>
      <translation>没有 svID 为 %1 的数据流。现有的是 %2。</translation>
    </message>
    <message>
      <source>no sync</source>
      <translation>失步</translation>
    </message>
    <message>
      <source>noise</source>
      <translation>噪声</translation>
    </message>
    <message>
      <source>noise %1 dB, seed %2</source>
      <translation>噪声 %1 dB，种子 %2</translation>
    </message>
    <message>
      <source>none</source>
      <translation>无</translation>
    </message>
    <message>
      <source>not checked</source>
      <translation>未检查</translation>
    </message>
    <message>
      <source>not compared</source>
      <translation>未对比</translation>
    </message>
    <message>
      <source>not played</source>
      <translation>未回放</translation>
    </message>
    <message>
      <source>not stated</source>
      <translation>未给出</translation>
    </message>
    <message>
      <source>not tested</source>
      <translation>未测试</translation>
    </message>
    <message>
      <source>not used</source>
      <translation>未使用</translation>
    </message>
    <message>
      <source>nothing</source>
      <translation>无</translation>
    </message>
    <message>
      <source>nothing answered within %1 s. Is that the device's address?</source>
      <translation>%1 s 内没有应答。这是装置的地址吗？</translation>
    </message>
    <message>
      <source>nothing else</source>
      <translation>无</translation>
    </message>
    <message>
      <source>now = %1 s</source>
      <translation>当前 = %1 s</translation>
    </message>
    <message>
      <source>now fails</source>
      <translation>转为不合格</translation>
    </message>
    <message>
      <source>now passes</source>
      <translation>转为合格</translation>
    </message>
    <message>
      <source>one of %1</source>
      <translation>%1 之一</translation>
    </message>
    <message>
      <source>one of channels %1 and %2 holds primary values and the other secondary ones. Choose which to convert to (%3).</source>
      <translation>通道 %1 和 %2 中，一个是一次值，另一个是二次值。请选择换算到哪一侧（%3）。</translation>
    </message>
    <message>
      <source>one phase</source>
      <translation>单相</translation>
    </message>
    <message>
      <source>only %1 of its %2 samples can be read.</source>
      <translation>其 %2 个采样点中只能读取 %1 个。</translation>
    </message>
    <message>
      <source>only %1 of the %2 samples that its streams span are there, which is too few to read.</source>
      <translation>其数据流所跨的 %2 个采样点中只有 %1 个存在，太少，无法读取。</translation>
    </message>
    <message>
      <source>only a step test has thresholds.</source>
      <translation>只有阶跃测试才有阈值。</translation>
    </message>
    <message>
      <source>only one column can be the time (%1).</source>
      <translation>只能有一列是时间（%1）。</translation>
    </message>
    <message>
      <source>only python and library take settings here.</source>
      <translation>此处只有 python 和 library 可带设置。</translation>
    </message>
    <message>
      <source>opposite sign</source>
      <translation>符号相反</translation>
    </message>
    <message>
      <source>other contents of %1, and is judged by its copy of those</source>
      <translation>%1 的另一版本（评判时使用方案中保存的副本）</translation>
    </message>
    <message>
      <source>out of sync</source>
      <translation>失步</translation>
    </message>
    <message>
      <source>over the limit</source>
      <translation>超限</translation>
    </message>
    <message>
      <source>overshoot %1 %</source>
      <translation>超调量 %1 %</translation>
    </message>
    <message>
      <source>p has two boxcars of a cycle; m has four, of seven cycles in all.</source>
      <translation>p 为两个一周波的矩形窗；m 为四个，共七个周波。</translation>
    </message>
    <message>
      <source>p95</source>
      <translation>p95</translation>
    </message>
    <message>
      <source>p95, shared</source>
      <translation>p95，共有</translation>
    </message>
    <message>
      <source>partly off</source>
      <translation>部分不符</translation>
    </message>
    <message>
      <source>phase %1°</source>
      <translation>相位 %1°</translation>
    </message>
    <message>
      <source>phase jump of %1° at %2 s</source>
      <translation>%2 s 时相位跳变 %1°</translation>
    </message>
    <message>
      <source>phase jumps</source>
      <translation>相位跳变</translation>
    </message>
    <message>
      <source>phases must be 1 or 3, not 2.</source>
      <translation>phases 必须为 1 或 3，不能为 2。</translation>
    </message>
    <message>
      <source>phasors</source>
      <translation>相量</translation>
    </message>
    <message>
      <source>points</source>
      <translation>点数</translation>
    </message>
    <message>
      <source>polar</source>
      <translation>极坐标</translation>
    </message>
    <message>
      <source>positive</source>
      <translation>正序</translation>
    </message>
    <message>
      <source>positive sequence</source>
      <translation>正序</translation>
    </message>
    <message>
      <source>positive sequence of three phases</source>
      <translation>三相正序</translation>
    </message>
    <message>
      <source>primary values</source>
      <translation>一次值</translation>
    </message>
    <message>
      <source>provisional</source>
      <translation>暂定</translation>
    </message>
    <message>
      <source>publ.</source>
      <translation>原文</translation>
    </message>
    <message>
      <source>published</source>
      <translation>原文</translation>
    </message>
    <message>
      <source>quantisation</source>
      <translation>量化</translation>
    </message>
    <message>
      <source>ramp %1 Hz/s for %2 s</source>
      <translation>斜坡 %1 Hz/s，持续 %2 s</translation>
    </message>
    <message>
      <source>ratio</source>
      <translation>比值</translation>
    </message>
    <message>
      <source>received</source>
      <translation>已接收</translation>
    </message>
    <message>
      <source>rectangular</source>
      <translation>直角坐标</translation>
    </message>
    <message>
      <source>report centres the windows on the instant; paper is the published method, which breaks down when its window starts near a peak.</source>
      <translation>report 使数据窗以报告时刻为中心；paper 是原文方法，数据窗起点靠近峰值时会失效。</translation>
    </message>
    <message>
      <source>report centres the windows on the instant; record starts them there, as the paper does.</source>
      <translation>report 使数据窗以报告时刻为中心；record 按论文的做法从该时刻开始。</translation>
    </message>
    <message>
      <source>reported as invalid</source>
      <translation>报告为无效</translation>
    </message>
    <message>
      <source>reports/s</source>
      <translation>帧/s</translation>
    </message>
    <message>
      <source>sag to %1 % and %2° at %3 s</source>
      <translation>%3 s 时暂降至 %1 %、%2°</translation>
    </message>
    <message>
      <source>sags</source>
      <translation>暂降</translation>
    </message>
    <message>
      <source>same</source>
      <translation>不变</translation>
    </message>
    <message>
      <source>sample_rate_hz: %1 Hz is under %2 samples a cycle; use at least %3 Hz.</source>
      <translation>sample_rate_hz：%1 Hz 不足每周波 %2 点；请至少使用 %3 Hz。</translation>
    </message>
    <message>
      <source>sampling at %1 Hz</source>
      <translation>%1 Hz 采样</translation>
    </message>
    <message>
      <source>secondary values</source>
      <translation>二次值</translation>
    </message>
    <message>
      <source>side not stated</source>
      <translation>未说明一次或二次侧</translation>
    </message>
    <message>
      <source>signal, φ₀</source>
      <translation>信号 φ₀</translation>
    </message>
    <message>
      <source>simulated</source>
      <translation>仿真</translation>
    </message>
    <message>
      <source>single source</source>
      <translation>单一来源</translation>
    </message>
    <message>
      <source>standard %1</source>
      <translation>标准 %1</translation>
    </message>
    <message>
      <source>step of %1 %</source>
      <translation>阶跃 %1 %</translation>
    </message>
    <message>
      <source>step of %1 % and %2° at %3 s</source>
      <translation>%3 s 时阶跃 %1 %、%2°</translation>
    </message>
    <message>
      <source>step of %1°</source>
      <translation>阶跃 %1°</translation>
    </message>
    <message>
      <source>steps</source>
      <translation>阶跃</translation>
    </message>
    <message>
      <source>steps: the magnitude falls below zero at %1 s.</source>
      <translation>steps：幅值在 %1 s 处降到零以下。</translation>
    </message>
    <message>
      <source>stretches</source>
      <translation>段</translation>
    </message>
    <message>
      <source>sustained</source>
      <translation>等幅</translation>
    </message>
    <message>
      <source>swing ±%1 Hz at %2 Hz</source>
      <translation>摆动 ±%1 Hz，%2 Hz</translation>
    </message>
    <message>
      <source>test mode, or no data</source>
      <translation>测试模式或无数据</translation>
    </message>
    <message>
      <source>text in quotes</source>
      <translation>带引号的文本</translation>
    </message>
    <message>
      <source>text without a comma</source>
      <translation>不含逗号的文本</translation>
    </message>
    <message>
      <source>that file is not a program. Give a Python file as python:FILE, and compile C first.</source>
      <translation>该文件不是程序。Python 文件请写作 python:FILE，C 代码请先编译。</translation>
    </message>
    <message>
      <source>the COMTRADE channel counts, such as 12,6A,6D</source>
      <translation>COMTRADE 通道数，如 12,6A,6D</translation>
    </message>
    <message>
      <source>the cfg gives no sampling rate, and the time stamp of sample %1 is missing or earlier than the one before.</source>
      <translation>cfg 未给出采样率，且第 %1 点的时标缺失或早于前一点。</translation>
    </message>
    <message>
      <source>the cfg gives no sampling rate, and the time stamps do not give one either.</source>
      <translation>cfg 未给出采样率，由时标也无法得出。</translation>
    </message>
    <message>
      <source>the channel total is not the sum of the analog and digital counts, which are used.</source>
      <translation>通道总数不等于模拟与数字通道数之和；以后两者为准。</translation>
    </message>
    <message>
      <source>the comma in %1 could be a decimal mark or separate thousands. Say which mark is the decimal one.</source>
      <translation>%1 中的逗号既可能是小数点也可能是千位分隔符。请指定小数符号。</translation>
    </message>
    <message>
      <source>the connection failed (%1).</source>
      <translation>连接失败（%1）。</translation>
    </message>
    <message>
      <source>the connection was refused. Is the device on, and is that its port?</source>
      <translation>连接被拒绝。装置是否已开启，端口是否正确？</translation>
    </message>
    <message>
      <source>the data does not match the cfg: its sample numbers do not advance by one.</source>
      <translation>数据与 cfg 不符：采样序号不是逐一递增的。</translation>
    </message>
    <message>
      <source>the data does not match the cfg: the row has %1 fields where %2 are declared.</source>
      <translation>数据与 cfg 不符：该行有 %1 个字段，而声明为 %2 个。</translation>
    </message>
    <message>
      <source>the data type: ASCII, BINARY, BINARY32 or FLOAT32</source>
      <translation>数据类型：ASCII、BINARY、BINARY32 或 FLOAT32</translation>
    </message>
    <message>
      <source>the device closed the connection.</source>
      <translation>装置关闭了连接。</translation>
    </message>
    <message>
      <source>the device fell silent: no data came for %1 s.</source>
      <translation>装置停止发送：已有 %1 s 没有数据。</translation>
    </message>
    <message>
      <source>the device gave its configuration, but no data within %1 s.</source>
      <translation>装置给出了配置，但 %1 s 内没有数据。</translation>
    </message>
    <message>
      <source>the device sends with the id %1, not %2.</source>
      <translation>装置发送所用的标识码是 %1，而不是 %2。</translation>
    </message>
    <message>
      <source>the device was silent for %1 s. It would ignore commands with a wrong id: is its id %2?</source>
      <translation>装置 %1 s 内没有应答。它会忽略标识码错误的命令：它的标识码是 %2 吗？</translation>
    </message>
    <message>
      <source>the file ends where %1 should be.</source>
      <translation>文件在应出现%1处结束。</translation>
    </message>
    <message>
      <source>the file has %1 bytes; the limit for its kind is %2 MB.</source>
      <translation>文件有 %1 字节；此类文件的上限为 %2 MB。</translation>
    </message>
    <message>
      <source>the file holds a waveform</source>
      <translation>文件中是波形</translation>
    </message>
    <message>
      <source>the file holds phasors</source>
      <translation>文件中是相量</translation>
    </message>
    <message>
      <source>the file is empty.</source>
      <translation>文件为空。</translation>
    </message>
    <message>
      <source>the file is not a packet capture</source>
      <translation>该文件不是抓包文件</translation>
    </message>
    <message>
      <source>the file mixes decimal points (%1 on line %2) and decimal commas (%3 on line %4).</source>
      <translation>文件混用了小数点（第 %2 行的 %1）和小数逗号（第 %4 行的 %3）。</translation>
    </message>
    <message>
      <source>the first</source>
      <translation>第一个</translation>
    </message>
    <message>
      <source>the folder cannot be made.</source>
      <translation>无法创建该文件夹。</translation>
    </message>
    <message>
      <source>the key %1 is given twice.</source>
      <translation>键 %1 出现了两次。</translation>
    </message>
    <message>
      <source>the key %1 is missing.</source>
      <translation>缺少键 %1。</translation>
    </message>
    <message>
      <source>the key %1 is not known here, and has no effect. The keys are %2.</source>
      <translation>此处不识别键 %1，它不起作用。可用的键为 %2。</translation>
    </message>
    <message>
      <source>the key %1 is not known here. The keys are %2.</source>
      <translation>此处没有键 %1。可用的键有 %2。</translation>
    </message>
    <message>
      <source>the library could not make a MATLAB file of it.</source>
      <translation>程序库无法将其生成为 MATLAB 文件。</translation>
    </message>
    <message>
      <source>the line frequency %1 cannot be used.</source>
      <translation>电网频率 %1 不可用。</translation>
    </message>
    <message>
      <source>the line frequency (are the channel counts right?)</source>
      <translation>电网频率（通道数是否正确？）</translation>
    </message>
    <message>
      <source>the line has %1 fields where 13 is the most, so its scale factor cannot be found.</source>
      <translation>该行有 %1 个字段，而最多应为 13 个，因此无法确定比例系数。</translation>
    </message>
    <message>
      <source>the list is empty.</source>
      <translation>列表为空。</translation>
    </message>
    <message>
      <source>the lowest value is above the highest.</source>
      <translation>最小值大于最大值。</translation>
    </message>
    <message>
      <source>the method's model does not fit the signal</source>
      <translation>该方法的模型与信号不符</translation>
    </message>
    <message>
      <source>the name must end in one of %1.</source>
      <translation>文件名必须以 %1 之一结尾。</translation>
    </message>
    <message>
      <source>the number of sampling rates</source>
      <translation>采样率的个数</translation>
    </message>
    <message>
      <source>the only file that this command takes is a project; the tests bring their own signals.</source>
      <translation>此命令只接受工程文件；各项测试自带信号。</translation>
    </message>
    <message>
      <source>the plan was written with %1</source>
      <translation>方案是按 %1 生成的</translation>
    </message>
    <message>
      <source>the point ends before its scenario does.</source>
      <translation>测试点在其场景结束之前就结束了。</translation>
    </message>
    <message>
      <source>the program failed</source>
      <translation>程序运行失败</translation>
    </message>
    <message>
      <source>the range has under %1 valid frames, which is too few to find an oscillation in.</source>
      <translation>该范围内的有效帧少于 %1 个，不足以找出振荡。</translation>
    </message>
    <message>
      <source>the revision %1 is not one of the standard's; each line is read by its own fields.</source>
      <translation>版本年份 %1 不属于标准；各行按其自身的字段读取。</translation>
    </message>
    <message>
      <source>the row has %1 cells where the others have %2.</source>
      <translation>该行有 %1 格，而其他行有 %2 格。</translation>
    </message>
    <message>
      <source>the row has no time, and Delta_X gives no one interval.</source>
      <translation>该行没有时间，而 Delta_X 未给出唯一的间隔。</translation>
    </message>
    <message>
      <source>the signal and its truth need a file each.</source>
      <translation>信号与其真值需各用一个文件。</translation>
    </message>
    <message>
      <source>the signal is a waveform</source>
      <translation>信号是波形</translation>
    </message>
    <message>
      <source>the signal is generated, not read from a file</source>
      <translation>信号是生成的，而不是从文件读取的</translation>
    </message>
    <message>
      <source>the signal is read from a file</source>
      <translation>信号是从文件读取的</translation>
    </message>
    <message>
      <source>the signal reaches %1, and its ADC clips at %2. Raise the setting %3.</source>
      <translation>信号达到 %1，而其 ADC 在 %2 处削波。请调高设置 %3。</translation>
    </message>
    <message>
      <source>the skew %1 cannot be used and is taken as 0.</source>
      <translation>时滞 %1 不可用，按 0 处理。</translation>
    </message>
    <message>
      <source>the standard gives filters for 50 and 60 Hz systems only.</source>
      <translation>标准只给出了 50 Hz 和 60 Hz 系统的滤波器。</translation>
    </message>
    <message>
      <source>the standard gives no filter for %1 reports a second. Set filter to one of %2.</source>
      <translation>标准未给出每秒 %1 个报告的滤波器。请将 filter 设为 %2 之一。</translation>
    </message>
    <message>
      <source>the standard has no rate of %1 a second, so that of %2 is shown</source>
      <translation>标准没有每秒 %1 帧的速率，因此显示每秒 %2 帧的限值</translation>
    </message>
    <message>
      <source>the start time %1 cannot be read; angles refer to the first sample.</source>
      <translation>无法读取起始时间 %1；相角以首个采样点为参考。</translation>
    </message>
    <message>
      <source>the state %1 of digital channel %2 is neither 0 nor 1.</source>
      <translation>数字通道 %2 的状态 %1 既不是 0 也不是 1。</translation>
    </message>
    <message>
      <source>the station's name</source>
      <translation>厂站名称</translation>
    </message>
    <message>
      <source>the three phases must have the same unit; channels %1 and %2 do not.</source>
      <translation>三相的单位必须相同；通道 %1 与 %2 不同。</translation>
    </message>
    <message>
      <source>the time %1 is earlier than the one on line %2.</source>
      <translation>时间 %1 早于第 %2 行的时间。</translation>
    </message>
    <message>
      <source>the time advances by %1 a row and has no unit; in seconds that is too slow for a waveform. Give the unit of time.</source>
      <translation>时间每行增加 %1 且没有单位；若单位为秒，则对波形而言太慢。请给出时间单位。</translation>
    </message>
    <message>
      <source>the time is not later than on the row above.</source>
      <translation>时间不晚于上一行。</translation>
    </message>
    <message>
      <source>the time is the same as on the row above.</source>
      <translation>时间与上一行相同。</translation>
    </message>
    <message>
      <source>the time multiplier %1 cannot be used and is taken as 1.</source>
      <translation>时间倍率 %1 不可用，按 1 处理。</translation>
    </message>
    <message>
      <source>the time of frame %1 is not later than that of the one before.</source>
      <translation>第 %1 帧的时间不晚于前一帧。</translation>
    </message>
    <message>
      <source>the times are too few or too coarse to give a sampling rate. Give the rate.</source>
      <translation>时间值太少或太粗，无法得出采样率。请给出采样率。</translation>
    </message>
    <message>
      <source>the times in %1 do not rise.</source>
      <translation>%1 中的时间不是递增的。</translation>
    </message>
    <message>
      <source>the trigger time %1 cannot be read.</source>
      <translation>无法读取触发时间 %1。</translation>
    </message>
    <message>
      <source>the value %1 of analog channel %2 is not a number.</source>
      <translation>模拟通道 %2 的值 %1 不是数字。</translation>
    </message>
    <message>
      <source>the variable %1 cannot be read whole.</source>
      <translation>无法完整读取变量 %1。</translation>
    </message>
    <message>
      <source>there are %1 cells under %2 headings, so commas seem to stand both within numbers and between them. Save the table with semicolons or tabs.</source>
      <translation>%2 个列标题下有 %1 个单元格，逗号似乎既出现在数字内部，又用作分隔符。请改用分号或制表符保存表格。</translation>
    </message>
    <message>
      <source>there are more than %1 items.</source>
      <translation>条目超过 %1 个。</translation>
    </message>
    <message>
      <source>there are no draws</source>
      <translation>没有随机抽样</translation>
    </message>
    <message>
      <source>there is no channel %1; its phasors are numbered 1 to %2.</source>
      <translation>没有通道 %1；其相量编号为 1 至 %2。</translation>
    </message>
    <message>
      <source>there is no channel %1; the analog channels are numbered 1 to %2.</source>
      <translation>没有通道 %1；模拟通道的编号为 1 至 %2。</translation>
    </message>
    <message>
      <source>there is no column %1 (%2).</source>
      <translation>没有列 %1（%2）。</translation>
    </message>
    <message>
      <source>there is no column of samples beside the time.</source>
      <translation>除时间外没有采样值列。</translation>
    </message>
    <message>
      <source>there is no noise without %1</source>
      <translation>没有 %1 就没有噪声</translation>
    </message>
    <message>
      <source>there is no section that opens with "--- file type: %1 ---".</source>
      <translation>没有以“--- file type: %1 ---”开头的段。</translation>
    </message>
    <message>
      <source>there is no start time; angles refer to the first sample.</source>
      <translation>没有起始时间；相角以首个采样点为参考。</translation>
    </message>
    <message>
      <source>there is no such file.</source>
      <translation>文件不存在。</translation>
    </message>
    <message>
      <source>there is no time column. Give the sampling rate.</source>
      <translation>没有时间列。请给出采样率。</translation>
    </message>
    <message>
      <source>there is not enough memory to hold its samples.</source>
      <translation>内存不足，无法容纳其采样值。</translation>
    </message>
    <message>
      <source>this block has other channels than the first.</source>
      <translation>此数据块的通道与第一块不同。</translation>
    </message>
    <message>
      <source>this frame is from a second sender. Filter the capture to one, and export it again.</source>
      <translation>此帧来自第二个发送方。请将抓包筛选为一个发送方后重新导出。</translation>
    </message>
    <message>
      <source>this is a binary file, not a table of text.</source>
      <translation>这是二进制文件，不是文本表格。</translation>
    </message>
    <message>
      <source>this is a folder or a device, not a file.</source>
      <translation>这是文件夹或设备，不是文件。</translation>
    </message>
    <message>
      <source>this is a scenario, not a project. Give it with %1.</source>
      <translation>这是场景而不是工程。请用 %1 给出。</translation>
    </message>
    <message>
      <source>this is a workbook or an archive. Save the sheet as CSV.</source>
      <translation>这是工作簿或压缩包。请将工作表另存为 CSV。</translation>
    </message>
    <message>
      <source>this is an input, and writing would replace it. Give another name.</source>
      <translation>这是输入文件，写入会将其覆盖。请换一个名称。</translation>
    </message>
    <message>
      <source>this is not a %1 file (%2).</source>
      <translation>这不是 %1 文件（%2）。</translation>
    </message>
    <message>
      <source>this is not a MATLAB file of level 4, 5 or 7.3.</source>
      <translation>这不是 4、5 或 7.3 版的 MATLAB 文件。</translation>
    </message>
    <message>
      <source>this is not a Python file, an Octave file or a program. Compile C first, and choose the program.</source>
      <translation>这不是 Python 文件、Octave 文件或程序。C 代码请先编译，再选择生成的程序。</translation>
    </message>
    <message>
      <source>this is not a compliance result. A baseline is the JSON of an earlier run.</source>
      <translation>这不是符合性测试结果。基线应为先前某次运行的 JSON。</translation>
    </message>
    <message>
      <source>this is not a plan. Give the %1 that was written with the records.</source>
      <translation>这不是测试方案。请给出与记录一同生成的 %1。</translation>
    </message>
    <message>
      <source>this is not a row of ASCII samples. Is the data binary?</source>
      <translation>这不是一行 ASCII 采样值。数据是否为二进制？</translation>
    </message>
    <message>
      <source>this is not a zip archive, or it is cut short.</source>
      <translation>这不是 zip 压缩包，或者已被截断。</translation>
    </message>
    <message>
      <source>this is not valid JSON (%1).</source>
      <translation>这不是有效的 JSON（%1）。</translation>
    </message>
    <message>
      <source>this leaves nothing of the ramp to judge.</source>
      <translation>这样斜坡上就没有可评判的部分了。</translation>
    </message>
    <message>
      <source>this rate ends at sample %1, before the one above it does.</source>
      <translation>该采样率止于第 %1 点，早于上一采样率。</translation>
    </message>
    <message>
      <source>threshold %1</source>
      <translation>阈值 %1</translation>
    </message>
    <message>
      <source>to</source>
      <translation>至</translation>
    </message>
    <message>
      <source>to the limit</source>
      <translation>距限值</translation>
    </message>
    <message>
      <source>tone at %1 Hz growing to %2 %</source>
      <translation>%1 Hz 分量增长至 %2 %</translation>
    </message>
    <message>
      <source>trigger</source>
      <translation>触发</translation>
    </message>
    <message>
      <source>triggered</source>
      <translation>已触发</translation>
    </message>
    <message>
      <source>true or false</source>
      <translation> true 或 false</translation>
    </message>
    <message>
      <source>two numbers, the lower first</source>
      <translation>两个数，较小者在前</translation>
    </message>
    <message>
      <source>unbalance</source>
      <translation>不平衡</translation>
    </message>
    <message>
      <source>under 0.1 rad PM at 5 Hz</source>
      <translation>5 Hz、0.1 rad 相位调制下</translation>
    </message>
    <message>
      <source>under 10 % AM at 5 Hz</source>
      <translation>5 Hz、10 % 幅值调制下</translation>
    </message>
    <message>
      <source>unsettled</source>
      <translation>未稳定</translation>
    </message>
    <message>
      <source>user's own</source>
      <translation>用户自定</translation>
    </message>
    <message>
      <source>verified</source>
      <translation>已核实</translation>
    </message>
    <message>
      <source>voltage</source>
      <translation>电压</translation>
    </message>
    <message>
      <source>voltages</source>
      <translation>电压</translation>
    </message>
    <message>
      <source>window crosses a gap or an end of the record</source>
      <translation>数据窗跨越间断或录波端点</translation>
    </message>
    <message>
      <source>with a 5 % third harmonic</source>
      <translation>含 5 % 三次谐波</translation>
    </message>
    <message>
      <source>with invalid reports</source>
      <translation>含无效报告</translation>
    </message>
    <message>
      <source>with noise at 60 dB</source>
      <translation>含 60 dB 噪声</translation>
    </message>
    <message>
      <source>worse</source>
      <translation>变差</translation>
    </message>
    <message>
      <source>worst</source>
      <translation>最大</translation>
    </message>
    <message>
      <source>zero</source>
      <translation>零序</translation>
    </message>
    <message>
      <source>±0.2 Hz</source>
      <translation>±0.2 Hz</translation>
    </message>
    <message>
      <source>±1 Hz</source>
      <translation>±1 Hz</translation>
    </message>
    <message>
      <source>↓ is better, ↑ is worse.</source>
      <translation>↓ 表示变好，↑ 表示变差。</translation>
    </message>
  </context>
</TS>
