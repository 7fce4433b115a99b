#pragma once

namespace pb::app {

/// While it lasts, the standard streams pass UTF-8 through unchanged, as they do anyway outside Windows.
class Console {
public:
    Console();
    ~Console();
    Console(const Console&) = delete;
    Console& operator=(const Console&) = delete;

private:
    [[maybe_unused]] unsigned m_earlierCodePage = 0;
};

[[nodiscard]] bool errorsGoToTerminal();

} // namespace pb::app
