#include "app/console.h"

#include <cstdio>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#include <windows.h>
#else
#include <unistd.h>
#endif

namespace pb::app {

Console::Console()
{
#ifdef _WIN32
    m_earlierCodePage = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
    // Data must be the same on standard output as in --out. The window's program has no such stream.
    if (fileno(stdout) >= 0)
        _setmode(fileno(stdout), _O_BINARY);
#endif
}

Console::~Console()
{
#ifdef _WIN32
    SetConsoleOutputCP(m_earlierCodePage);
#endif
}

bool errorsGoToTerminal()
{
    return fileno(stderr) >= 0 && isatty(fileno(stderr)) != 0;
}

} // namespace pb::app
