% A PhasorBench estimator for Octave: the standard's class P model, as `ieee-p`.
%
%     phasorbench comply --estimator exec:estimator.m
1;

% The phasor at each time in the row t, under a triangle two cycles wide; NaN where the samples run out.
function p = phasor_at(x, fs, f0, t)
  n = round(t * fs) + (-ceil(fs / f0):ceil(fs / f0))';
  weights = 1 - abs(n / fs - t) * f0;
  weights(weights < 1e-9) = 0;
  mixed = x .* exp(-2i * pi * mod(f0 * (0:numel(x) - 1)' / fs, 1));
  p = sqrt(2) * sum(weights .* mixed(min(max(n + 1, 1), numel(x)))) ./ sum(weights);
  p(any(weights > 0 & (n < 0 | n >= numel(x)))) = NaN;
end

% Your estimator goes here. `samples` has a column for each phase, sampled at fs from t = 0.
function [phasor, frequency, rocof] = estimate(samples, fs, f0, times)
  x = samples * exp(2i * pi / 3 * (0:columns(samples) - 1)') / columns(samples);
  phasor = phasor_at(x, fs, f0, times);
  back = angle(phasor ./ phasor_at(x, fs, f0, times - 1 / fs));
  ahead = angle(phasor_at(x, fs, f0, times + 1 / fs) ./ phasor);
  frequency = f0 + (ahead + back) * fs / (4 * pi);
  rocof = (ahead - back) * fs^2 / (2 * pi);
  phasor = phasor ./ sin(pi * (f0 + 1.625 * (frequency - f0)) / (2 * f0));
end

function send(tag, values)
  fwrite(stdout, tag);
  fwrite(stdout, values, 'double', 0, 'ieee-le');
  fflush(stdout);
end

receive = @(count) fread(stdin, count, 'double', 0, 'ieee-le');
send('PBPLUGIN', [1, 3, 0]);  % protocol version; three phases together; the usual lead-in
while numel(fread(stdin, 8)) == 8
  header = num2cell(receive(6));
  [fs, f0, rate, phases, count, reports] = header{:};
  samples = reshape(receive(phases * count), count, phases);
  [phasor, frequency, rocof] = estimate(samples, fs, f0, receive(reports)');
  table = [real(phasor); imag(phasor); frequency; rocof];
  send('PBRESULT', [reports; table(:)]);
end
