<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Tr</name>
    <message>
        <source>Name the gateway with --host. A new one has the address %1.</source>
        <translation>请用 --host 指定网关。新网关的地址为 %1。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a version such as 2.1.</source>
        <translation>“%1”不是形如 2.1 的版本号。</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>版本</translation>
    </message>
    <message>
        <source>The submodule &quot;%1&quot; is not in the file.</source>
        <translation>文件中没有子模块“%1”。</translation>
    </message>
    <message>
        <source>The GSD %1 is not embedded in the project.</source>
        <translation>项目中未嵌入 GSD %1。</translation>
    </message>
    <message>
        <source>The embedded GSD %1 is damaged: its text no longer matches its digest.</source>
        <translation>嵌入的 GSD %1 已损坏：其文本与摘要不再相符。</translation>
    </message>
    <message>
        <source>No simulator is running.</source>
        <translation>没有正在运行的仿真器。</translation>
    </message>
    <message>
        <source>Select a station of the plant first.</source>
        <translation>请先选择仿真现场中的一个站点。</translation>
    </message>
    <message>
        <source>Cannot write the output.</source>
        <translation>无法写出输出内容。</translation>
    </message>
    <message>
        <source>Nothing was done, because there is no terminal to ask on. Add --yes to go ahead.</source>
        <translation>没有可供确认的终端，因此未执行任何操作。如要继续，请加上 --yes。</translation>
    </message>
    <message>
        <source>Go ahead?</source>
        <translation>是否继续？</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>Print JSON</source>
        <translation>以 JSON 格式输出</translation>
    </message>
    <message>
        <source>Do not ask</source>
        <translation>不询问确认</translation>
    </message>
    <message>
        <source>Project file</source>
        <translation>项目文件</translation>
    </message>
    <message>
        <source>The slave&apos;s address</source>
        <translation>从站地址</translation>
    </message>
    <message>
        <source>A further folder of device files</source>
        <translation>附加的设备文件目录</translation>
    </message>
    <message>
        <source>Stop after this many rounds; 0 runs until Ctrl-C</source>
        <translation>运行指定轮数后停止；0 表示一直运行到按下 Ctrl-C</translation>
    </message>
    <message>
        <source>Time between rounds</source>
        <translation>每轮的间隔时间</translation>
    </message>
    <message>
        <source>Refuse every write</source>
        <translation>拒绝一切写操作</translation>
    </message>
    <message>
        <source>Show each Modbus request</source>
        <translation>显示每条 Modbus 请求</translation>
    </message>
    <message>
        <source>Done.</source>
        <translation>已完成。</translation>
    </message>
    <message>
        <source>The project has errors, so nothing was downloaded.</source>
        <translation>项目有错误，因此未下载任何内容。</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>Station %1 is not in data exchange, so it has no live inputs.</source>
        <translation>站点 %1 未处于数据交换状态，因此没有实时输入。</translation>
    </message>
    <message>
        <source>Station %1 has %2 outputs named &quot;%3&quot;.</source>
        <translation>站点 %1 有 %2 个名为“%3”的输出。</translation>
    </message>
    <message>
        <source>Outputs of station %1 change, and machines may move.</source>
        <translation>站点 %1 的输出将改变，机器可能动作。</translation>
    </message>
    <message>
        <source>Retries</source>
        <translation>重发次数</translation>
    </message>
    <message>
        <source>Drop-outs</source>
        <translation>掉线次数</translation>
    </message>
    <message>
        <source>Hex bytes</source>
        <translation>十六进制字节</translation>
    </message>
    <message>
        <source>Compile, download and verify</source>
        <translation>编译、下载并校验</translation>
    </message>
    <message>
        <source>Change the master&apos;s state and wait for it</source>
        <translation>切换主站状态并等待其生效</translation>
    </message>
    <message>
        <source>Start from the local configuration</source>
        <translation>以本地配置启动</translation>
    </message>
    <message>
        <source>Control a redundant master</source>
        <translation>控制冗余主站</translation>
    </message>
    <message>
        <source>Read and write cyclic data</source>
        <translation>读写周期性数据</translation>
    </message>
    <message>
        <source>Read a slave&apos;s inputs and outputs</source>
        <translation>读取从站的输入和输出</translation>
    </message>
    <message>
        <source>The first byte, counted from 0</source>
        <translation>起始字节，从 0 起算</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>Enable or disable a slave&apos;s outputs</source>
        <translation>使能或禁止从站的输出</translation>
    </message>
    <message>
        <source>Send sync or freeze to a group</source>
        <translation>向分组发送同步或冻结命令</translation>
    </message>
    <message>
        <source>Read and clear counters</source>
        <translation>读取和清零计数器</translation>
    </message>
    <message>
        <source>Ask for a slave&apos;s counters through the pipe</source>
        <translation>通过管道查询从站的计数器</translation>
    </message>
    <message>
        <source>Clear the master&apos;s counters, or those of all slaves</source>
        <translation>清零主站或所有从站的计数器</translation>
    </message>
    <message>
        <source>Read and write DP-V1 records</source>
        <translation>读写 DP-V1 数据记录</translation>
    </message>
    <message>
        <source>Read a record</source>
        <translation>读取数据记录</translation>
    </message>
    <message>
        <source>Write a record</source>
        <translation>写入数据记录</translation>
    </message>
    <message>
        <source>Write a record, then read it</source>
        <translation>写入数据记录后再读取</translation>
    </message>
    <message>
        <source>Read I&amp;M0 of one slave or of all</source>
        <translation>读取一个或所有从站的 I&amp;M0</translation>
    </message>
    <message>
        <source>Set slave address</source>
        <translation>设置从站地址</translation>
    </message>
    <message>
        <source>%1: write a time as 2026-03-01 or 2026-03-01 14:30.</source>
        <translation>%1：时间请写成 2026-03-01 或 2026-03-01 14:30 的形式。</translation>
    </message>
    <message>
        <source>The board has restarted</source>
        <translation>板卡已重启</translation>
    </message>
    <message>
        <source>The DPRAM self-test passed.</source>
        <translation>DPRAM 自检通过。</translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation>网关</translation>
    </message>
    <message>
        <source>Work on the board and its gateway</source>
        <translation>操作板卡及其网关</translation>
    </message>
    <message>
        <source>Set the board&apos;s clock from this PC</source>
        <translation>按本机时间设置板卡时钟</translation>
    </message>
    <message>
        <source>Another time, as in ISO 8601</source>
        <translation>改用其他时间，采用 ISO 8601 格式</translation>
    </message>
    <message>
        <source>Restart the board</source>
        <translation>重启板卡</translation>
    </message>
    <message>
        <source>DPRAM self-test</source>
        <translation>DPRAM 自检</translation>
    </message>
    <message>
        <source>Show or change the gateway&apos;s name and network settings</source>
        <translation>显示或修改网关的名称和网络参数</translation>
    </message>
    <message>
        <source>Read and write registers by name</source>
        <translation>按名称读写寄存器</translation>
    </message>
    <message>
        <source>Read registers</source>
        <translation>读取寄存器</translation>
    </message>
    <message>
        <source>Part of the name</source>
        <translation>名称的一部分</translation>
    </message>
    <message>
        <source>Write one register</source>
        <translation>写入一个寄存器</translation>
    </message>
    <message>
        <source>%1 names no gateway.</source>
        <translation>%1 中未列出任何网关。</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>升级前</translation>
    </message>
    <message>
        <source>After</source>
        <translation>升级后</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>skipped</source>
        <translation>已跳过</translation>
    </message>
    <message>
        <source>upgraded</source>
        <translation>已升级</translation>
    </message>
    <message>
        <source>Log: %1</source>
        <translation>日志：%1</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>Firmware package</source>
        <translation>固件包</translation>
    </message>
    <message>
        <source>Make firmware packages and upgrade boards</source>
        <translation>制作固件包并升级板卡</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>映像</translation>
    </message>
    <message>
        <source>Boot parameters</source>
        <translation>引导参数</translation>
    </message>
    <message>
        <source>Hardware version</source>
        <translation>硬件版本</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>版本说明</translation>
    </message>
    <message>
        <source>Gateway profile file</source>
        <translation>网关映射配置文件</translation>
    </message>
    <message>
        <source>Verify and show a package</source>
        <translation>校验并显示固件包</translation>
    </message>
    <message>
        <source>Upgrade one gateway or several</source>
        <translation>升级一个或多个网关</translation>
    </message>
    <message>
        <source>A file with one HOST[:PORT] on each line</source>
        <translation>每行一个 HOST[:PORT] 的文件</translation>
    </message>
    <message>
        <source>Go on after a failure</source>
        <translation>失败后继续</translation>
    </message>
    <message>
        <source>Use switch SW3 and a power cycle</source>
        <translation>使用拨码开关 SW3 并重新上电</translation>
    </message>
    <message>
        <source>Send a file that is not a package</source>
        <translation>发送非固件包格式的文件</translation>
    </message>
    <message>
        <source>%1 holds no device file.</source>
        <translation>%1 中没有设备文件。</translation>
    </message>
    <message>
        <source>Vendor</source>
        <translation>厂商</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>修订版本</translation>
    </message>
    <message>
        <source>Ident number</source>
        <translation>ID 号</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>The diagnosis carries the ident number %1, but the GSD has %2.</source>
        <translation>诊断数据中的 ID 号为 %1，而 GSD 中为 %2。</translation>
    </message>
    <message>
        <source>Files or folders</source>
        <translation>文件或目录</translation>
    </message>
    <message>
        <source>Read device files and keep the catalog</source>
        <translation>读取设备文件并管理设备目录</translation>
    </message>
    <message>
        <source>Read each file completely and print only its problems</source>
        <translation>完整读取每个文件，只输出其中的问题</translation>
    </message>
    <message>
        <source>Show devices and their modules</source>
        <translation>显示设备及其模块</translation>
    </message>
    <message>
        <source>Search the catalog</source>
        <translation>搜索设备目录</translation>
    </message>
    <message>
        <source>Name, order number or ident</source>
        <translation>名称、订货号或 ID 号</translation>
    </message>
    <message>
        <source>Work with diagnosis data</source>
        <translation>处理诊断数据</translation>
    </message>
    <message>
        <source>Explain diagnosis bytes in a GSD&apos;s words</source>
        <translation>用 GSD 中的文本解释诊断字节</translation>
    </message>
    <message>
        <source>GSD file</source>
        <translation>GSD 文件</translation>
    </message>
    <message>
        <source>A module, by name or as #N</source>
        <translation>模块，用名称或 #N 指定</translation>
    </message>
    <message>
        <source>Configure, commission, monitor and upgrade DingShi PROFIBUS DP master boards.</source>
        <translation>配置、调试、监控和升级鼎实 PROFIBUS DP 主站板卡。</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>采样数</translation>
    </message>
    <message>
        <source>The recording lacks one of the channels %1.</source>
        <translation>记录文件缺少通道 %1 中的某一个。</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>事件列表</translation>
    </message>
    <message>
        <source>Save as CSV</source>
        <translation>保存为 CSV</translation>
    </message>
    <message>
        <source>Show device, master and live list</source>
        <translation>显示设备、主站和站点状态</translation>
    </message>
    <message>
        <source>Say for each station why it is not running, and what to do</source>
        <translation>逐站说明未运行的原因和处理方法</translation>
    </message>
    <message>
        <source>Poll states, inputs and events, reconnecting by itself</source>
        <translation>轮询状态、输入和事件，断线后自动重连</translation>
    </message>
    <message>
        <source>Also write a recording</source>
        <translation>同时写入记录文件</translation>
    </message>
    <message>
        <source>Print only when something happens</source>
        <translation>仅在有事件时输出</translation>
    </message>
    <message>
        <source>Show or export a recording</source>
        <translation>显示或导出记录文件</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>Export only this channel</source>
        <translation>仅导出此通道</translation>
    </message>
    <message>
        <source>Read the system log</source>
        <translation>读取系统日志</translation>
    </message>
    <message>
        <source>Write a bus report</source>
        <translation>生成总线运行报告</translation>
    </message>
    <message>
        <source>Do not read I&amp;M0</source>
        <translation>不读取 I&amp;M0</translation>
    </message>
    <message>
        <source>Check the profile&apos;s assumptions, with reads only</source>
        <translation>以只读方式检查网关映射配置中的假设</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>串口</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>描述</translation>
    </message>
    <message>
        <source>%1 has no module &quot;%2&quot;.</source>
        <translation>%1 没有模块“%2”。</translation>
    </message>
    <message>
        <source>Give --from, or all of --vendor-id, --device-id, --vendor and --name; and --out or --save.</source>
        <translation>请指定 --from，或同时指定 --vendor-id、--device-id、--vendor 和 --name；另外还需指定 --out 或 --save。</translation>
    </message>
    <message>
        <source>Give --gsdml, or --vendor-id and --device-id.</source>
        <translation>请指定 --gsdml，或同时指定 --vendor-id 和 --device-id。</translation>
    </message>
    <message>
        <source>The PC writes the identity and the inputs to the card, and a PLC may act on them.</source>
        <translation>本机将向 PN 板卡写入设备标识和输入数据，PLC 可能据此动作。</translation>
    </message>
    <message>
        <source>Work with the M1-PN-V20 card and the RBCM gateway</source>
        <translation>操作 M1-PN-V20 板卡和 RBCM 网关</translation>
    </message>
    <message>
        <source>List the serial ports</source>
        <translation>列出串口</translation>
    </message>
    <message>
        <source>Write a GSDML and a C header for an M1-PN-V20 product</source>
        <translation>为 M1-PN-V20 产品生成 GSDML 和 C 头文件</translation>
    </message>
    <message>
        <source>Start from this product file</source>
        <translation>以此产品文件为基础</translation>
    </message>
    <message>
        <source>Save the product file</source>
        <translation>保存产品文件</translation>
    </message>
    <message>
        <source>Folder for the generated files</source>
        <translation>存放生成文件的目录</translation>
    </message>
    <message>
        <source>Act as the card&apos;s host: handshake, then cyclic data</source>
        <translation>充当 PN 板卡的主机：先握手，再交换周期性数据</translation>
    </message>
    <message>
        <source>%1 exists already. Add --force to replace it.</source>
        <translation>%1 已存在。如要替换，请加上 --force。</translation>
    </message>
    <message>
        <source>Modules and parameters</source>
        <translation>模块和参数</translation>
    </message>
    <message>
        <source>Slot</source>
        <translation>插槽</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>允许值</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>站点</translation>
    </message>
    <message>
        <source>fixed</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>The projects are the same.</source>
        <translation>两个项目相同。</translation>
    </message>
    <message>
        <source>The profile &quot;%1&quot; is valid.</source>
        <translation>网关映射配置“%1”有效。</translation>
    </message>
    <message>
        <source>Create, edit and compare projects</source>
        <translation>创建、编辑和比较项目</translation>
    </message>
    <message>
        <source>Create a project</source>
        <translation>创建项目</translation>
    </message>
    <message>
        <source>Replace an existing file</source>
        <translation>替换已有文件</translation>
    </message>
    <message>
        <source>Change master, bus, group and connection settings</source>
        <translation>修改主站、总线、分组和访问参数设置</translation>
    </message>
    <message>
        <source>Show the project, or one slave with its parameters</source>
        <translation>显示项目，或显示一个从站及其参数</translation>
    </message>
    <message>
        <source>Tell in words what differs between two projects</source>
        <translation>用文字说明两个项目的差异</translation>
    </message>
    <message>
        <source>An edited I/O map</source>
        <translation>编辑过的 IO 数据映射表</translation>
    </message>
    <message>
        <source>Check a project and show its bytes</source>
        <translation>检查项目并显示其字节数据</translation>
    </message>
    <message>
        <source>Show the frames field by field</source>
        <translation>逐字段显示配置帧</translation>
    </message>
    <message>
        <source>Print the built-in gateway profile, or check a file</source>
        <translation>输出内置的网关映射配置，或检查指定文件</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>无法写入 %1：%2。</translation>
    </message>
    <message>
        <source>Plan file</source>
        <translation>方案文件</translation>
    </message>
    <message>
        <source>The port that the following options set: 1 or 2</source>
        <translation>后续选项所设置的端口：1 或 2</translation>
    </message>
    <message>
        <source>Slot number</source>
        <translation>槽号</translation>
    </message>
    <message>
        <source>Plan and try an RBCM PNMB gateway</source>
        <translation>规划和试运行 RBCM PNMB 网关</translation>
    </message>
    <message>
        <source>Create a plan</source>
        <translation>创建方案</translation>
    </message>
    <message>
        <source>Change the gateway&apos;s or a port&apos;s settings</source>
        <translation>修改网关或端口的设置</translation>
    </message>
    <message>
        <source>Add a slot</source>
        <translation>添加插槽</translation>
    </message>
    <message>
        <source>Change, move or remove a slot</source>
        <translation>修改、移动或删除插槽</translation>
    </message>
    <message>
        <source>Move it to this slot</source>
        <translation>移到此插槽</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Show addresses, frames, scan time and problems</source>
        <translation>显示地址、报文、扫描时间和问题</translation>
    </message>
    <message>
        <source>Explain the status and control bytes</source>
        <translation>解释状态字和控制字</translation>
    </message>
    <message>
        <source>Run the plan from this PC</source>
        <translation>在本机上运行方案</translation>
    </message>
    <message>
        <source>Serial port for COM2</source>
        <translation>用作 COM2 的串口</translation>
    </message>
    <message>
        <source>Show the USB monitor port with time stamps</source>
        <translation>显示 USB 监测口的内容并加上时间戳</translation>
    </message>
    <message>
        <source>Also append to this file</source>
        <translation>同时追加到此文件</translation>
    </message>
    <message>
        <source>Stop after this many lines</source>
        <translation>达到指定行数后停止</translation>
    </message>
    <message>
        <source>Give --name with --value, or --hex, or --reset.</source>
        <translation>请同时指定 --name 和 --value，或指定 --hex，或指定 --reset。</translation>
    </message>
    <message>
        <source>Add a slave: its presets, then the modules given</source>
        <translation>添加从站：先加入其预置模块，再加入指定的模块</translation>
    </message>
    <message>
        <source>Change a slave&apos;s settings</source>
        <translation>修改从站的设置</translation>
    </message>
    <message>
        <source>Duplicate a slave</source>
        <translation>创建从站副本</translation>
    </message>
    <message>
        <source>Take it from this other project</source>
        <translation>从指定的另一个项目中复制</translation>
    </message>
    <message>
        <source>Remove a slave</source>
        <translation>删除从站</translation>
    </message>
    <message>
        <source>Give a slave another GSD, and list what no longer fits</source>
        <translation>为从站更换 GSD，并列出不再适用的内容</translation>
    </message>
    <message>
        <source>Insert modules at a slot, or at the end</source>
        <translation>在指定插槽或末尾插入模块</translation>
    </message>
    <message>
        <source>Put another module into a slot</source>
        <translation>更换插槽中的模块</translation>
    </message>
    <message>
        <source>Remove a module</source>
        <translation>删除模块</translation>
    </message>
    <message>
        <source>Set a parameter of the station, or with --slot of a module</source>
        <translation>设置站点的参数；加 --slot 则设置模块的参数</translation>
    </message>
    <message>
        <source>The parameter, by name or as #N</source>
        <translation>参数，用名称或 #N 指定</translation>
    </message>
    <message>
        <source>One of its texts, or a number</source>
        <translation>该参数的某个选项文本，或一个数值</translation>
    </message>
    <message>
        <source>All bytes, where the GSD defines no parameters</source>
        <translation>全部字节，用于 GSD 未定义参数的情况</translation>
    </message>
    <message>
        <source>Reset to defaults</source>
        <translation>恢复默认值</translation>
    </message>
    <message>
        <source>Its new name</source>
        <translation>新名称</translation>
    </message>
    <message>
        <source>A simulated gateway, board and plant. While it runs, type &quot;help&quot; for its commands.</source>
        <translation>仿真的网关、板卡和现场设备。运行期间输入“help”可查看命令。</translation>
    </message>
    <message>
        <source>TCP port; 0 picks a free one</source>
        <translation>TCP 端口；0 表示自动选择空闲端口</translation>
    </message>
    <message>
        <source>The project whose devices are on the bus</source>
        <translation>项目文件，其中的设备将接在总线上</translation>
    </message>
    <message>
        <source>Folder for the board&apos;s non-volatile memory</source>
        <translation>用作板卡非易失性存储的目录</translation>
    </message>
    <message>
        <source>A command to carry out at the start</source>
        <translation>启动时执行的命令</translation>
    </message>
    <message>
        <source>Be an M1-PN-V20 card on a serial port instead</source>
        <translation>改为在串口上仿真 M1-PN-V20 板卡</translation>
    </message>
    <message>
        <source>The product file that the card&apos;s PLC expects</source>
        <translation>PN 板卡所连 PLC 期望的产品文件</translation>
    </message>
    <message>
        <source>Be the devices of an RBCM plan on a serial port instead</source>
        <translation>改为在串口上仿真 RBCM 方案中的设备</translation>
    </message>
    <message>
        <source>Only write a firmware image for the simulator</source>
        <translation>仅生成供仿真器使用的固件映像</translation>
    </message>
    <message>
        <source>Its version, such as 0x0201 for 2.1</source>
        <translation>映像的版本，如 0x0201 表示 2.1</translation>
    </message>
    <message>
        <source>Its size</source>
        <translation>映像的大小</translation>
    </message>
    <message>
        <source>Open the demo plant</source>
        <translation>打开演示系统</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>工具栏</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>总线</translation>
    </message>
    <message>
        <source>I/O map</source>
        <translation>IO 数据映射</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>配置帧</translation>
    </message>
    <message>
        <source>Live list</source>
        <translation>站点状态</translation>
    </message>
    <message>
        <source>I/O data</source>
        <translation>在线监控</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>趋势</translation>
    </message>
    <message>
        <source>Master operation</source>
        <translation>主站操作</translation>
    </message>
    <message>
        <source>Device operation</source>
        <translation>设备操作</translation>
    </message>
    <message>
        <source>System log</source>
        <translation>系统日志</translation>
    </message>
    <message>
        <source>Catalog</source>
        <translation>设备目录</translation>
    </message>
    <message>
        <source>Simulator</source>
        <translation>仿真器</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>通信报文</translation>
    </message>
    <message>
        <source>Registers</source>
        <translation>寄存器</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新建</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>打开…</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>最近的项目</translation>
    </message>
    <message>
        <source>Open recording…</source>
        <translation>打开记录文件…</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>Compare with a project…</source>
        <translation>与其他项目比较…</translation>
    </message>
    <message>
        <source>Close project</source>
        <translation>关闭项目</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>Reset the layout</source>
        <translation>重置布局</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>配色</translation>
    </message>
    <message>
        <source>&amp;Online</source>
        <translation>在线(&amp;O)</translation>
    </message>
    <message>
        <source>Compile</source>
        <translation>编译</translation>
    </message>
    <message>
        <source>The project has errors.</source>
        <translation>项目有错误。</translation>
    </message>
    <message>
        <source>Compile and download</source>
        <translation>编译并下载</translation>
    </message>
    <message>
        <source>Simulate this project</source>
        <translation>仿真此项目</translation>
    </message>
    <message>
        <source>Connect…</source>
        <translation>连接（访问参数设置）…</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>断开连接</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>Stop outputs</source>
        <translation>输出置安全态</translation>
    </message>
    <message>
        <source>Set slave address…</source>
        <translation>设置从站地址…</translation>
    </message>
    <message>
        <source>Name and network…</source>
        <translation>网络参数设置…</translation>
    </message>
    <message>
        <source>Inventory…</source>
        <translation>设备清单…</translation>
    </message>
    <message>
        <source>Bus report</source>
        <translation>总线运行报告</translation>
    </message>
    <message>
        <source>Firmware upgrade…</source>
        <translation>固件升级…</translation>
    </message>
    <message>
        <source>Probe the gateway…</source>
        <translation>探测网关…</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>工具(&amp;T)</translation>
    </message>
    <message>
        <source>Decode a diagnosis…</source>
        <translation>解析诊断数据…</translation>
    </message>
    <message>
        <source>Make a firmware package…</source>
        <translation>制作固件包…</translation>
    </message>
    <message>
        <source>M1-PN-V20 host bench</source>
        <translation>M1-PN-V20 主机测试台</translation>
    </message>
    <message>
        <source>GSDML generator</source>
        <translation>GSDML 生成器</translation>
    </message>
    <message>
        <source>RBCM planner</source>
        <translation>RBCM 规划器</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>About</source>
        <translation>关于</translation>
    </message>
    <message>
        <source>Free software under the GNU GPL, version 3 or later, without any warranty. It has not been tested with a real gateway.</source>
        <translation>本软件是依据 GNU GPL 第 3 版或更高版本发布的自由软件，不提供任何担保。本软件未在真实网关上测试过。</translation>
    </message>
    <message>
        <source>The board&apos;s reply has an impossible length of %1 words.</source>
        <translation>板卡应答的长度为 %1 个字，这是不可能的值。</translation>
    </message>
    <message>
        <source>Its FIRM_IDNUM reads %1.</source>
        <translation>其 FIRM_IDNUM 的读出值为 %1。</translation>
    </message>
    <message>
        <source>Try again.</source>
        <translation>请重试。</translation>
    </message>
    <message>
        <source>%1 is not a DingShi master board under the profile &quot;%2&quot;, so nothing is written to it. %3</source>
        <translation>按网关映射配置“%2”判断，%1 不是鼎实主站板卡，因此不会向其写入任何内容。%3</translation>
    </message>
    <message>
        <source>No other register mapping fits either. Check the address and the unit number.</source>
        <translation>其他寄存器映射方式也都不匹配。请检查地址和单元号。</translation>
    </message>
    <message>
        <source>The board runs its boot firmware. Finish the firmware upgrade, or set switch SW3 to off and cycle the power.</source>
        <translation>板卡正在运行引导固件。请完成固件升级，或将拨码开关 SW3 拨到 OFF 后重新上电。</translation>
    </message>
    <message>
        <source>The board has not passed its self-test (SYS_STATE is %1). Cycle its power; if that does not help, it needs repair.</source>
        <translation>板卡未通过自检（SYS_STATE 为 %1）。请重新上电；如仍无效，则需要维修。</translation>
    </message>
    <message>
        <source>Bus cycle (ms)</source>
        <translation>总线周期 (ms)</translation>
    </message>
    <message>
        <source>I/O update time (ms)</source>
        <translation>IO 更新周期 (ms)</translation>
    </message>
    <message>
        <source>Supply voltage (V)</source>
        <translation>工作电压 (V)</translation>
    </message>
    <message>
        <source>Board temperature (°C)</source>
        <translation>板卡温度 (°C)</translation>
    </message>
    <message>
        <source>Send errors</source>
        <translation>发送错误次数</translation>
    </message>
    <message>
        <source>Receive errors</source>
        <translation>接收错误次数</translation>
    </message>
    <message>
        <source>Data exchange</source>
        <translation>数据交换</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Master address</source>
        <translation>主站地址</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>波特率</translation>
    </message>
    <message>
        <source>Gap update factor</source>
        <translation>GAP 更新因子</translation>
    </message>
    <message>
        <source>Retry limit</source>
        <translation>重发次数上限</translation>
    </message>
    <message>
        <source>GE safe mode</source>
        <translation>GE 安全模式</translation>
    </message>
    <message>
        <source>Sync groups</source>
        <translation>同步组</translation>
    </message>
    <message>
        <source>Freeze groups</source>
        <translation>冻结组</translation>
    </message>
    <message>
        <source>Configured addresses</source>
        <translation>已配置的地址</translation>
    </message>
    <message>
        <source>%1 is %2 on the board and %3 in the project.</source>
        <translation>%1：板卡中为 %2，项目中为 %3。</translation>
    </message>
    <message>
        <source>With each slave starting on a word, the process image is larger than the master&apos;s. Remove modules.</source>
        <translation>每个从站按字对齐后，过程映像超出了主站的容量。请删除部分模块。</translation>
    </message>
    <message>
        <source>DP-V1: %1, fail-safe: %2</source>
        <translation>DP-V1：%1，故障安全：%2</translation>
    </message>
    <message>
        <source>Length and address</source>
        <translation>长度和地址</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Diagnosis and Chk_Cfg length</source>
        <translation>诊断和 Chk_Cfg 长度</translation>
    </message>
    <message>
        <source>Slaves</source>
        <translation>从站</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>In</source>
        <translation>输入长度</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>输出长度</translation>
    </message>
    <message>
        <source>Watchdog</source>
        <translation>看门狗</translation>
    </message>
    <message>
        <source>Compiled frames</source>
        <translation>编译生成的帧</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>字段</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>十六进制</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>含义</translation>
    </message>
    <message>
        <source>Master registers</source>
        <translation>主站寄存器</translation>
    </message>
    <message>
        <source>Start frame</source>
        <translation>开始帧</translation>
    </message>
    <message>
        <source>End frame</source>
        <translation>结束帧</translation>
    </message>
    <message>
        <source>Type and length</source>
        <translation>类型和长度</translation>
    </message>
    <message>
        <source>The board shows no sign of a restart.</source>
        <translation>板卡没有重启的迹象。</translation>
    </message>
    <message>
        <source>The board did not come back after its restart. Check its power and its address.</source>
        <translation>板卡重启后未恢复通信。请检查其电源和地址。</translation>
    </message>
    <message>
        <source>The self-test writes into the process image. Set the master to Offline first.</source>
        <translation>自检会写入过程映像。请先将主站切换到离线 (Offline)。</translation>
    </message>
    <message>
        <source>%1 reads %2 instead of %3.</source>
        <translation>%1 的读出值为 %2，应为 %3。</translation>
    </message>
    <message>
        <source>Test word %1</source>
        <translation>测试字 %1</translation>
    </message>
    <message>
        <source>Test patterns may remain in the outputs. Download the project before you start the master.</source>
        <translation>输出区中可能残留测试数据。启动主站前请先下载项目。</translation>
    </message>
    <message>
        <source>The DPRAM self-test failed. %1</source>
        <translation>DPRAM 自检失败。%1</translation>
    </message>
    <message>
        <source>The board restarts, and the bus stops until it is back.</source>
        <translation>板卡将重启，在其恢复之前总线停止运行。</translation>
    </message>
    <message>
        <source>The self-test overwrites some output words and leaves them at zero.</source>
        <translation>自检会覆盖部分输出字，结束后这些字保持为零。</translation>
    </message>
    <message>
        <source>Writing the bus parameters</source>
        <translation>正在写入总线参数</translation>
    </message>
    <message>
        <source>Starting and verifying</source>
        <translation>正在启动并校验</translation>
    </message>
    <message>
        <source>The board did not confirm the configuration.</source>
        <translation>板卡未确认该配置。</translation>
    </message>
    <message>
        <source>The board refused the configuration.</source>
        <translation>板卡拒绝了该配置。</translation>
    </message>
    <message>
        <source>The board does not read back what was written: %1</source>
        <translation>从板卡回读的内容与写入的不一致：%1</translation>
    </message>
    <message>
        <source>Identifying the board</source>
        <translation>正在识别板卡</translation>
    </message>
    <message>
        <source>The board&apos;s configuration is unchanged.</source>
        <translation>板卡的配置未改变。</translation>
    </message>
    <message>
        <source>The board keeps its old configuration, but the master may be offline. Download again.</source>
        <translation>板卡仍保留原配置，但主站可能已离线。请重新下载。</translation>
    </message>
    <message>
        <source>The download is incomplete, and the master must not be started as it is. Download again.</source>
        <translation>下载不完整，切勿在此状态下启动主站。请重新下载。</translation>
    </message>
    <message>
        <source>The new configuration was sent but is not verified; the master may be running it. Download again.</source>
        <translation>新配置已发送，但未经校验；主站可能正按新配置运行。请重新下载。</translation>
    </message>
    <message>
        <source>The download takes the master offline and sets all outputs to zero.</source>
        <translation>下载会使主站离线，并将所有输出清零。</translation>
    </message>
    <message>
        <source>AUTO RUN is on, so the master then goes to Operate by itself.</source>
        <translation>AUTO RUN 已启用，主站随后会自动进入运行 (Operate)。</translation>
    </message>
    <message>
        <source>The master then waits for you to choose Operate.</source>
        <translation>主站随后会等待您选择“运行 (Operate)”。</translation>
    </message>
    <message>
        <source>read error</source>
        <translation>读错误</translation>
    </message>
    <message>
        <source>write error</source>
        <translation>写错误</translation>
    </message>
    <message>
        <source>module failure</source>
        <translation>模块故障</translation>
    </message>
    <message>
        <source>version conflict</source>
        <translation>版本冲突</translation>
    </message>
    <message>
        <source>feature not supported</source>
        <translation>不支持该功能</translation>
    </message>
    <message>
        <source>invalid index</source>
        <translation>索引无效</translation>
    </message>
    <message>
        <source>wrong write length</source>
        <translation>写入长度错误</translation>
    </message>
    <message>
        <source>invalid slot</source>
        <translation>插槽无效</translation>
    </message>
    <message>
        <source>type conflict</source>
        <translation>类型冲突</translation>
    </message>
    <message>
        <source>invalid area</source>
        <translation>区域无效</translation>
    </message>
    <message>
        <source>state conflict</source>
        <translation>状态冲突</translation>
    </message>
    <message>
        <source>access denied</source>
        <translation>拒绝访问</translation>
    </message>
    <message>
        <source>invalid range</source>
        <translation>范围无效</translation>
    </message>
    <message>
        <source>invalid parameter</source>
        <translation>参数无效</translation>
    </message>
    <message>
        <source>invalid type</source>
        <translation>类型无效</translation>
    </message>
    <message>
        <source>read constraint</source>
        <translation>读取受限</translation>
    </message>
    <message>
        <source>write constraint</source>
        <translation>写入受限</translation>
    </message>
    <message>
        <source>resource busy</source>
        <translation>资源忙</translation>
    </message>
    <message>
        <source>resource unavailable</source>
        <translation>资源不可用</translation>
    </message>
    <message>
        <source>see the device&apos;s manual</source>
        <translation>请查阅设备手册</translation>
    </message>
    <message>
        <source>The board took the request, but delivered no answer within %1 ms.</source>
        <translation>板卡已接受请求，但在 %1 ms 内未给出应答。</translation>
    </message>
    <message>
        <source>The slave is there, but did not finish the service in time.</source>
        <translation>从站在线，但未能按时完成该服务。</translation>
    </message>
    <message>
        <source>The slave&apos;s answer was malformed.</source>
        <translation>从站的应答格式有误。</translation>
    </message>
    <message>
        <source>The class 2 connection is closed. The slave may not support class 2.</source>
        <translation>C2 连接已关闭。从站可能不支持 C2 通信。</translation>
    </message>
    <message>
        <source>Class 1 needs the slave to be in data exchange.</source>
        <translation>C1 通信要求从站处于数据交换状态。</translation>
    </message>
    <message>
        <source>The master is not in Operate.</source>
        <translation>主站未处于运行 (Operate) 状态。</translation>
    </message>
    <message>
        <source>This master is not the primary one.</source>
        <translation>此主站不是主用主站。</translation>
    </message>
    <message>
        <source>The board reports the unknown result %1.</source>
        <translation>板卡报告了未知的结果 %1。</translation>
    </message>
    <message>
        <source>The slave refused: %1 (error bytes %2).</source>
        <translation>从站拒绝了请求：%1（错误字节 %2）。</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>索引</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>通信类别</translation>
    </message>
    <message>
        <source>Bytes to read</source>
        <translation>读取字节数</translation>
    </message>
    <message>
        <source>The answer %1 does not fit the request. Another client may be using DP-V1.</source>
        <translation>应答 %1 与请求不符。可能有其他客户端正在使用 DP-V1。</translation>
    </message>
    <message>
        <source>DP-V1 writes 1 to %1 bytes, not %2.</source>
        <translation>DP-V1 可写入 1 到 %1 个字节，不能是 %2 个。</translation>
    </message>
    <message>
        <source>The record is unchanged.</source>
        <translation>数据记录未改变。</translation>
    </message>
    <message>
        <source>The record may have been written. Read it before you write again.</source>
        <translation>数据记录可能已被写入。再次写入前请先读取。</translation>
    </message>
    <message>
        <source>The answer is not an I&amp;M0 record.</source>
        <translation>该应答不是 I&amp;M0 数据记录。</translation>
    </message>
    <message>
        <source>Reading I&amp;M0 of station %1</source>
        <translation>正在读取站点 %1 的 I&amp;M0</translation>
    </message>
    <message>
        <source>Its GSD does not offer I&amp;M.</source>
        <translation>其 GSD 未提供 I&amp;M 功能。</translation>
    </message>
    <message>
        <source>Inventory (I&amp;M0)</source>
        <translation>设备清单 (I&amp;M0)</translation>
    </message>
    <message>
        <source>Order number</source>
        <translation>订货号</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>序列号</translation>
    </message>
    <message>
        <source>Hardware / software</source>
        <translation>硬件 / 软件</translation>
    </message>
    <message>
        <source>Vendor ID</source>
        <translation>厂商 ID</translation>
    </message>
    <message>
        <source>Slave configuration</source>
        <translation>从站配置</translation>
    </message>
    <message>
        <source>Slave counters</source>
        <translation>从站计数器</translation>
    </message>
    <message>
        <source>Set clock</source>
        <translation>设置时钟</translation>
    </message>
    <message>
        <source>Firmware fragment</source>
        <translation>固件分包</translation>
    </message>
    <message>
        <source>Frame type %1</source>
        <translation>帧类型 %1</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not an IPv4 address.</source>
        <translation>%1：“%2”不是 IPv4 地址。</translation>
    </message>
    <message>
        <source>Ethernet ports</source>
        <translation>网口模式</translation>
    </message>
    <message>
        <source>Switched (one address)</source>
        <translation>交换双网口（一个地址）</translation>
    </message>
    <message>
        <source>Independent (two addresses)</source>
        <translation>独立双网口（两个地址）</translation>
    </message>
    <message>
        <source>ETH%1 address</source>
        <translation>ETH%1 地址</translation>
    </message>
    <message>
        <source>ETH%1 subnet mask</source>
        <translation>ETH%1 子网掩码</translation>
    </message>
    <message>
        <source>ETH%1 router</source>
        <translation>ETH%1 默认网关</translation>
    </message>
    <message>
        <source>The name holds %1 bytes and the description %2. A Chinese character takes three.</source>
        <translation>名称最多 %1 个字节，描述最多 %2 个字节。一个汉字占三个字节。</translation>
    </message>
    <message>
        <source>%1 is not a usable subnet mask.</source>
        <translation>%1 不是可用的子网掩码。</translation>
    </message>
    <message>
        <source>%1 is not an address that a device can have.</source>
        <translation>%1 不能用作设备地址。</translation>
    </message>
    <message>
        <source>The router %1 is outside the subnet of %2. Use 0.0.0.0 for none.</source>
        <translation>默认网关 %1 不在 %2 所在的网段内。如不使用，请填 0.0.0.0。</translation>
    </message>
    <message>
        <source>Independent ports must be in different subnets, but %1 and %2 share one.</source>
        <translation>独立双网口必须位于不同网段，但 %1 和 %2 在同一网段。</translation>
    </message>
    <message>
        <source>This gateway&apos;s settings are not where the profile expects them.</source>
        <translation>此网关的设置不在网关映射配置所预期的位置。</translation>
    </message>
    <message>
        <source>The gateway does not read back the settings that were written.</source>
        <translation>从网关回读的设置与写入的不一致。</translation>
    </message>
    <message>
        <source>The settings may be half written. Write them again before you cycle the power.</source>
        <translation>设置可能只写入了一部分。重新上电前请再写入一次。</translation>
    </message>
    <message>
        <source>Reply to &quot;%1&quot;, code %2</source>
        <translation>对“%1”的应答，代码 %2</translation>
    </message>
    <message>
        <source>Diagnosis of station %1: %2</source>
        <translation>站点 %1 的诊断：%2</translation>
    </message>
    <message>
        <source>DP-V1 answer of station %1, result %2: %3</source>
        <translation>站点 %1 的 DP-V1 应答，结果 %2：%3</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Request</source>
        <translation>请求</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>寄存器地址</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>数据</translation>
    </message>
    <message>
        <source>Write (FC %1)</source>
        <translation>写 (FC %1)</translation>
    </message>
    <message>
        <source>Read (FC %1)</source>
        <translation>读 (FC %1)</translation>
    </message>
    <message>
        <source>read</source>
        <translation>读取</translation>
    </message>
    <message>
        <source>read and write</source>
        <translation>读写</translation>
    </message>
    <message>
        <source>write only</source>
        <translation>只写</translation>
    </message>
    <message>
        <source>cleared by reading</source>
        <translation>读后清零</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>访问类型</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a register that the host can write.</source>
        <translation>“%1”不是主机可写的寄存器。</translation>
    </message>
    <message>
        <source>%1 is written to %2 without any check. It can stop or start the bus.</source>
        <translation>将不经任何检查把 %1 写入 %2。这可能使总线停止或启动。</translation>
    </message>
    <message>
        <source>Probe of %1 with the profile &quot;%2&quot;</source>
        <translation>使用网关映射配置“%2”探测 %1</translation>
    </message>
    <message>
        <source>Assumption</source>
        <translation>假设</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>实测情况</translation>
    </message>
    <message>
        <source>fits</source>
        <translation>符合</translation>
    </message>
    <message>
        <source>DOES NOT FIT</source>
        <translation>不符合！</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>无法判定</translation>
    </message>
    <message>
        <source>DPRAM window</source>
        <translation>DPRAM 窗口</translation>
    </message>
    <message>
        <source>Status registers</source>
        <translation>状态寄存器</translation>
    </message>
    <message>
        <source>firmware %1, hardware %2, master in %3</source>
        <translation>固件 %1，硬件 %2，主站处于%3</translation>
    </message>
    <message>
        <source>Voltage and temperature</source>
        <translation>电压和温度</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>时钟</translation>
    </message>
    <message>
        <source>Longest read request</source>
        <translation>最长读请求</translation>
    </message>
    <message>
        <source>Process image</source>
        <translation>过程映像</translation>
    </message>
    <message>
        <source>outputs %1, inputs %2</source>
        <translation>输出 %1，输入 %2</translation>
    </message>
    <message>
        <source>General pipe</source>
        <translation>通用管道</translation>
    </message>
    <message>
        <source>Asynchronous pipes</source>
        <translation>异步管道</translation>
    </message>
    <message>
        <source>Gateway settings</source>
        <translation>网关设置</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>仿真</translation>
    </message>
    <message>
        <source>not found, so they stay untouched</source>
        <translation>未找到，因此不会改动</translation>
    </message>
    <message>
        <source>The board holds no accepted configuration. Download a project first.</source>
        <translation>板卡中没有已被接受的配置。请先下载项目。</translation>
    </message>
    <message>
        <source>The master did not go to %1. It is in %2.</source>
        <translation>主站未进入%1，当前处于%2。</translation>
    </message>
    <message>
        <source>AUTO STOP holds the master in Clear while a configured slave is not in data exchange. Repair that slave first.</source>
        <translation>只要有已配置的从站未处于数据交换状态，AUTO STOP 就会使主站保持在安全输出 (Clear)。请先排除该从站的故障。</translation>
    </message>
    <message>
        <source>The board has no local configuration that waits to be started.</source>
        <translation>板卡中没有等待启动的本地配置。</translation>
    </message>
    <message>
        <source>The master did not start.</source>
        <translation>主站未启动。</translation>
    </message>
    <message>
        <source>Initialise</source>
        <translation>初始化</translation>
    </message>
    <message>
        <source>Become primary</source>
        <translation>切换为主用</translation>
    </message>
    <message>
        <source>Become backup</source>
        <translation>切换为备用</translation>
    </message>
    <message>
        <source>Enter the error state</source>
        <translation>进入错误状态</translation>
    </message>
    <message>
        <source>Allow recovery from errors</source>
        <translation>允许故障恢复</translation>
    </message>
    <message>
        <source>Forbid recovery from errors</source>
        <translation>禁止故障恢复</translation>
    </message>
    <message>
        <source>The master is not configured for redundancy.</source>
        <translation>主站未配置为冗余模式。</translation>
    </message>
    <message>
        <source>The master did not change its redundancy state.</source>
        <translation>主站的冗余状态未改变。</translation>
    </message>
    <message>
        <source>Station %1 is not configured on the board.</source>
        <translation>板卡中未配置站点 %1。</translation>
    </message>
    <message>
        <source>Sync</source>
        <translation>同步</translation>
    </message>
    <message>
        <source>Unsync</source>
        <translation>解除同步</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>冻结</translation>
    </message>
    <message>
        <source>Unfreeze</source>
        <translation>解除冻结</translation>
    </message>
    <message>
        <source>Group %1 is not a sync group on the board. Set its mode and download.</source>
        <translation>组 %1 在板卡中不是同步组。请设置其模式后下载。</translation>
    </message>
    <message>
        <source>Group %1 is not a freeze group on the board. Set its mode and download.</source>
        <translation>组 %1 在板卡中不是冻结组。请设置其模式后下载。</translation>
    </message>
    <message>
        <source>The board reported no result for the group command.</source>
        <translation>板卡未报告分组命令的结果。</translation>
    </message>
    <message>
        <source>The master starts with the configuration stored on the board, and machines may move.</source>
        <translation>主站将以板卡中保存的配置启动，机器可能动作。</translation>
    </message>
    <message>
        <source>The board refused the command &quot;%1&quot; with code %2.</source>
        <translation>板卡拒绝了命令“%1”，代码为 %2。</translation>
    </message>
    <message>
        <source>The station does not answer</source>
        <translation>站点无应答</translation>
    </message>
    <message>
        <source>A station that is not configured is online</source>
        <translation>有未配置的站点在线</translation>
    </message>
    <message>
        <source>Not in data exchange</source>
        <translation>未处于数据交换状态</translation>
    </message>
    <message>
        <source>Left data exchange between two polls</source>
        <translation>在两次轮询之间曾退出数据交换</translation>
    </message>
    <message>
        <source>The link is down</source>
        <translation>连接已中断</translation>
    </message>
    <message>
        <source>The master is in %1</source>
        <translation>主站处于%1</translation>
    </message>
    <message>
        <source>Another client is using the board&apos;s pipe. Close other tools, or disconnect the PLC, and try again.</source>
        <translation>其他客户端正在使用板卡的管道。请关闭其他工具或断开 PLC，然后重试。</translation>
    </message>
    <message>
        <source>The board did not run the command.</source>
        <translation>板卡未执行该命令。</translation>
    </message>
    <message>
        <source>Whether the board ran the command is unknown.</source>
        <translation>无法确定板卡是否已执行该命令。</translation>
    </message>
    <message>
        <source>The pipe is empty again, so the board has restarted.</source>
        <translation>管道已重新变空，说明板卡已重启。</translation>
    </message>
    <message>
        <source>The board does not run this project, so its I/O layout is unknown. %1 Download the project first.</source>
        <translation>板卡运行的不是此项目，因此其 IO 布局未知。%1请先下载项目。</translation>
    </message>
    <message>
        <source>The outputs do not read back as written. Another client, such as a PLC, may be writing them.</source>
        <translation>回读的输出与写入的不一致。可能有其他客户端（如 PLC）正在写这些输出。</translation>
    </message>
    <message>
        <source>The outputs may or may not have changed, and the write is not repeated. Read them before you send again.</source>
        <translation>输出可能已改变，也可能未改变，本次写入不会重试。再次下发前请先读取输出。</translation>
    </message>
    <message>
        <source>No output was changed.</source>
        <translation>没有任何输出被改变。</translation>
    </message>
    <message>
        <source>Outputs, inputs and the log must each start on an even address, have an even size, end below 0x7FFC and not overlap.</source>
        <translation>输出区、输入区和日志区都必须从偶数地址开始、大小为偶数、在 0x7FFC 之前结束，且互不重叠。</translation>
    </message>
    <message>
        <source>With this base the window ends beyond register 65535.</source>
        <translation>使用此基地址时，窗口末端会超出寄存器 65535。</translation>
    </message>
    <message>
        <source>mode=&quot;registers&quot; needs port-mode, port1, port2, name and description.</source>
        <translation>mode=&quot;registers&quot; 需要 port-mode、port1、port2、name 和 description。</translation>
    </message>
    <message>
        <source>The gateway settings overlap the DPRAM window.</source>
        <translation>网关设置区与 DPRAM 窗口重叠。</translation>
    </message>
    <message>
        <source>fragment-bytes must be a multiple of 4.</source>
        <translation>fragment-bytes 必须是 4 的倍数。</translation>
    </message>
    <message>
        <source>The frame types of DP-V1 class 2 and of the address change must differ from each other and from 6, 7 and 9.</source>
        <translation>DP-V1 C2 和地址更改的帧类型必须互不相同，且不能是 6、7 或 9。</translation>
    </message>
    <message>
        <source>%1 exists already. A recording never overwrites a file; choose another name.</source>
        <translation>%1 已存在。记录不会覆盖已有文件，请另选名称。</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MB.</source>
        <translation>%1 超过了 %2 MB 的上限。</translation>
    </message>
    <message>
        <source>%1 is not a recording.</source>
        <translation>%1 不是记录文件。</translation>
    </message>
    <message>
        <source>The file has format version %1, and this program reads up to %2. Open it with a newer release.</source>
        <translation>该文件的格式版本为 %1，而本程序最高支持 %2。请用更新的版本打开。</translation>
    </message>
    <message>
        <source>Reading the recording</source>
        <translation>正在读取记录文件</translation>
    </message>
    <message>
        <source>The recording is cut off here. Everything before is shown.</source>
        <translation>记录文件在此处被截断。此前的内容均已显示。</translation>
    </message>
    <message>
        <source>This line is damaged and is skipped.</source>
        <translation>此行已损坏，已跳过。</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>无法读取 %1：%2。</translation>
    </message>
    <message>
        <source>Asynchronous pipe %1</source>
        <translation>异步管道 %1</translation>
    </message>
    <message>
        <source>The old and the new address are the same.</source>
        <translation>新地址与原地址相同。</translation>
    </message>
    <message>
        <source>The master is offline and cannot reach any slave. Download a project, or choose Stop, Clear or Operate.</source>
        <translation>主站处于离线状态，无法访问任何从站。请下载项目，或选择停止 (Stop)、安全输出 (Clear) 或运行 (Operate)。</translation>
    </message>
    <message>
        <source>Address %1 is the master&apos;s.</source>
        <translation>地址 %1 是主站的地址。</translation>
    </message>
    <message>
        <source>No station answers at address %1, but one does at %2. The change may have been made already.</source>
        <translation>地址 %1 上没有站点应答，但地址 %2 上有。地址可能已经更改过了。</translation>
    </message>
    <message>
        <source>No station answers at address %1. New devices are at 126, or at 125.</source>
        <translation>地址 %1 上没有站点应答。新设备的地址为 126 或 125。</translation>
    </message>
    <message>
        <source>Address %1 is occupied by another station.</source>
        <translation>地址 %1 已被其他站点占用。</translation>
    </message>
    <message>
        <source>Station %1 is in data exchange, where a slave accepts no new address. Set the master to Stop first.</source>
        <translation>站点 %1 正在进行数据交换，此时从站不接受新地址。请先将主站切换到停止 (Stop)。</translation>
    </message>
    <message>
        <source>Present address</source>
        <translation>当前地址</translation>
    </message>
    <message>
        <source>New address</source>
        <translation>新地址</translation>
    </message>
    <message>
        <source>Forbid any further change</source>
        <translation>禁止再次更改</translation>
    </message>
    <message>
        <source>The lock is permanent: only a factory reset of the device undoes it.</source>
        <translation>锁定是永久性的：只有将设备恢复出厂设置才能解除。</translation>
    </message>
    <message>
        <source>%1 cannot have its address set over the bus (its GSD lacks Set_Slave_Add_supp). Use the switches on the device.</source>
        <translation>%1 不能通过总线设置地址（其 GSD 中没有 Set_Slave_Add_supp）。请使用设备上的拨码开关。</translation>
    </message>
    <message>
        <source>The gateway profile says that this board cannot set slave addresses.</source>
        <translation>根据网关映射配置，此板卡不能设置从站地址。</translation>
    </message>
    <message>
        <source>The address is unchanged.</source>
        <translation>地址未改变。</translation>
    </message>
    <message>
        <source>The address may have changed. Look at the live list before you try again.</source>
        <translation>地址可能已改变。重试前请先查看“站点状态”。</translation>
    </message>
    <message>
        <source>The station now answers at address %1.</source>
        <translation>该站点现已在地址 %1 上应答。</translation>
    </message>
    <message>
        <source>The station refused the new address: its address is locked, its ident number is not %1, or it does not support the change.</source>
        <translation>该站点拒绝了新地址：其地址已锁定、ID 号不是 %1，或不支持更改地址。</translation>
    </message>
    <message>
        <source>The board reports the change as done, but the station does not answer at address %1 yet. Many devices need a power cycle first.</source>
        <translation>板卡报告更改已完成，但该站点尚未在地址 %1 上应答。许多设备需要先重新上电。</translation>
    </message>
    <message>
        <source>The board reported no result for the address change.</source>
        <translation>板卡未报告地址更改的结果。</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>变化</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>%1 (overflowed)</source>
        <translation>%1（已溢出）</translation>
    </message>
    <message>
        <source>Supply voltage too low</source>
        <translation>工作电压过低</translation>
    </message>
    <message>
        <source>Supply voltage too high</source>
        <translation>工作电压过高</translation>
    </message>
    <message>
        <source>Temperature too low</source>
        <translation>温度过低</translation>
    </message>
    <message>
        <source>Temperature too high</source>
        <translation>温度过高</translation>
    </message>
    <message>
        <source>UART self-test failed</source>
        <translation>UART 自检失败</translation>
    </message>
    <message>
        <source>DPRAM self-test failed</source>
        <translation>DPRAM 自检失败</translation>
    </message>
    <message>
        <source>EEPROM self-test failed</source>
        <translation>EEPROM 自检失败</translation>
    </message>
    <message>
        <source>Local configuration invalid</source>
        <translation>本地配置无效</translation>
    </message>
    <message>
        <source>Self-test failed</source>
        <translation>自检失败</translation>
    </message>
    <message>
        <source>The board has stopped identifying itself. It may be restarting.</source>
        <translation>板卡不再返回其标识，可能正在重启。</translation>
    </message>
    <message>
        <source>The board holds no accepted configuration.</source>
        <translation>板卡中没有已被接受的配置。</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>离线 (Offline)</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止 (Stop)</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>安全输出 (Clear)</translation>
    </message>
    <message>
        <source>Operate</source>
        <translation>运行 (Operate)</translation>
    </message>
    <message>
        <source>The master leaves the bus. Slaves switch their outputs off when their watchdog runs out.</source>
        <translation>主站退出总线。从站在各自的看门狗超时后关闭输出。</translation>
    </message>
    <message>
        <source>No data is exchanged. Slaves switch their outputs off when their watchdog runs out.</source>
        <translation>不交换任何数据。从站在各自的看门狗超时后关闭输出。</translation>
    </message>
    <message>
        <source>Outputs are held in their safe state and inputs stay live (STOP in PB-ConfI).</source>
        <translation>输出保持在安全状态，输入继续实时更新（即 PB-ConfI 中的 STOP）。</translation>
    </message>
    <message>
        <source>Outputs follow the process image, so machines can move (RUN in PB-ConfI).</source>
        <translation>输出跟随过程映像，因此机器可能动作（即 PB-ConfI 中的 RUN）。</translation>
    </message>
    <message>
        <source>Diagnosis</source>
        <translation>诊断</translation>
    </message>
    <message>
        <source>Waits for parameters</source>
        <translation>等待参数化</translation>
    </message>
    <message>
        <source>Waits for configuration</source>
        <translation>等待配置</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>诊断结果</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>处理建议</translation>
    </message>
    <message>
        <source>Compile and download.</source>
        <translation>请编译并下载。</translation>
    </message>
    <message>
        <source>Board time</source>
        <translation>板卡时间</translation>
    </message>
    <message>
        <source>Raw bytes</source>
        <translation>原始字节</translation>
    </message>
    <message>
        <source>Running firmware</source>
        <translation>当前运行的固件</translation>
    </message>
    <message>
        <source>Boot firmware</source>
        <translation>引导固件</translation>
    </message>
    <message>
        <source>Debug firmware</source>
        <translation>调试固件</translation>
    </message>
    <message>
        <source>Working firmware</source>
        <translation>工作固件</translation>
    </message>
    <message>
        <source>Self-test</source>
        <translation>自检</translation>
    </message>
    <message>
        <source>passed</source>
        <translation>通过</translation>
    </message>
    <message>
        <source>not passed</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>Faults</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>Supply voltage</source>
        <translation>工作电压</translation>
    </message>
    <message>
        <source>%1 V (%2 to %3)</source>
        <translation>%1 V（%2 至 %3）</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>温度</translation>
    </message>
    <message>
        <source>%1 °C (%2 to %3)</source>
        <translation>%1 °C（%2 至 %3）</translation>
    </message>
    <message>
        <source>Restarts</source>
        <translation>重启次数</translation>
    </message>
    <message>
        <source>Boot parameter version</source>
        <translation>引导参数版本</translation>
    </message>
    <message>
        <source>Device ID</source>
        <translation>设备 ID</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>主站</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Downloaded configuration</source>
        <translation>已下载的配置</translation>
    </message>
    <message>
        <source>refused</source>
        <translation>被拒绝</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>已接受</translation>
    </message>
    <message>
        <source>Local configuration</source>
        <translation>本地配置</translation>
    </message>
    <message>
        <source>invalid</source>
        <translation>无效</translation>
    </message>
    <message>
        <source>valid, not started</source>
        <translation>有效，未启动</translation>
    </message>
    <message>
        <source>valid, started</source>
        <translation>有效，已启动</translation>
    </message>
    <message>
        <source>Redundancy</source>
        <translation>冗余</translation>
    </message>
    <message>
        <source>initialising</source>
        <translation>正在初始化</translation>
    </message>
    <message>
        <source>primary</source>
        <translation>主用</translation>
    </message>
    <message>
        <source>backup</source>
        <translation>备用</translation>
    </message>
    <message>
        <source>error state</source>
        <translation>错误状态</translation>
    </message>
    <message>
        <source>All slaves offline</source>
        <translation>所有从站均掉线</translation>
    </message>
    <message>
        <source>Entries into the error state</source>
        <translation>进入错误状态的次数</translation>
    </message>
    <message>
        <source>Token rotation</source>
        <translation>令牌轮转周期</translation>
    </message>
    <message>
        <source>%1 ms (%2 bit times, longest %3)</source>
        <translation>%1 ms（%2 个位时间，最长 %3）</translation>
    </message>
    <message>
        <source>I/O update time</source>
        <translation>IO 更新周期</translation>
    </message>
    <message>
        <source>Slave accesses</source>
        <translation>访问从站次数</translation>
    </message>
    <message>
        <source>DP-V1 state, class 1 / class 2</source>
        <translation>DP-V1 状态，C1 / C2</translation>
    </message>
    <message>
        <source>Bus parameters</source>
        <translation>总线参数</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>属性项</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>板卡</translation>
    </message>
    <message>
        <source>Configured</source>
        <translation>已配置</translation>
    </message>
    <message>
        <source>Online</source>
        <translation>在线</translation>
    </message>
    <message>
        <source>≠ not in the project</source>
        <translation>≠ 不在项目中</translation>
    </message>
    <message>
        <source>%1: a report&apos;s name must end in .html, .csv or .json.</source>
        <translation>%1：报告的文件名必须以 .html、.csv 或 .json 结尾。</translation>
    </message>
    <message>
        <source>From</source>
        <translation>起始时间</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>截止时间</translation>
    </message>
    <message>
        <source>Critical only</source>
        <translation>仅关键事件</translation>
    </message>
    <message>
        <source>Critical</source>
        <translation>关键事件</translation>
    </message>
    <message>
        <source>No slave answers at all. Check the master&apos;s connector, that A and B are not swapped, and both terminators.</source>
        <translation>没有任何从站应答。请检查主站的总线插头、A 线和 B 线是否接反，以及两端的终端电阻。</translation>
    </message>
    <message>
        <source>Check its power, its address switches and its bus connector.</source>
        <translation>请检查其电源、地址拨码开关和总线插头。</translation>
    </message>
    <message>
        <source>It may have a wrong address: a station that is not configured answers at %1.</source>
        <translation>其地址可能设错了：地址 %1 上有未配置的站点在应答。</translation>
    </message>
    <message>
        <source>Absent</source>
        <translation>不在线</translation>
    </message>
    <message>
        <source>Nothing answers at this address.</source>
        <translation>此地址上没有任何应答。</translation>
    </message>
    <message>
        <source>Other master</source>
        <translation>被其他主站占用</translation>
    </message>
    <message>
        <source>The station is owned by the master at address %1.</source>
        <translation>该站点被地址为 %1 的主站占用。</translation>
    </message>
    <message>
        <source>Take it out of that master&apos;s configuration, or disconnect that master.</source>
        <translation>请将其从那个主站的配置中删除，或断开那个主站。</translation>
    </message>
    <message>
        <source>Wrong device</source>
        <translation>设备不符</translation>
    </message>
    <message>
        <source>Another device type sits here: expected ident %1, found %2.</source>
        <translation>此地址上是另一种设备：预期 ID 号为 %1，实际为 %2。</translation>
    </message>
    <message>
        <source>Another device type sits here: found ident %1.</source>
        <translation>此地址上是另一种设备：实际 ID 号为 %1。</translation>
    </message>
    <message>
        <source>Check the address switches, or use the GSD of the device that is there.</source>
        <translation>请检查地址拨码开关，或改用实际设备的 GSD。</translation>
    </message>
    <message>
        <source>Configuration fault</source>
        <translation>配置错误</translation>
    </message>
    <message>
        <source>Configuration fault: the station has other modules than those configured.</source>
        <translation>配置错误：该站点的实际模块与配置的不一致。</translation>
    </message>
    <message>
        <source>Not supported</source>
        <translation>不支持</translation>
    </message>
    <message>
        <source>The station lacks a function that its parameters ask for, such as sync, freeze or DP-V1.</source>
        <translation>该站点不具备其参数所要求的某项功能，如同步、冻结或 DP-V1。</translation>
    </message>
    <message>
        <source>Check that the GSD&apos;s revision fits the device&apos;s firmware.</source>
        <translation>请检查 GSD 的修订版本是否与设备固件匹配。</translation>
    </message>
    <message>
        <source>Parameter fault</source>
        <translation>参数错误</translation>
    </message>
    <message>
        <source>Parameter fault: the station refuses its parameters.</source>
        <translation>参数错误：该站点拒绝了其参数。</translation>
    </message>
    <message>
        <source>Check the station&apos;s and the modules&apos; parameters, the DP-V1 setting, and the GSD&apos;s revision.</source>
        <translation>请检查站点和模块的参数、DP-V1 设置以及 GSD 的修订版本。</translation>
    </message>
    <message>
        <source>Starting</source>
        <translation>正在启动</translation>
    </message>
    <message>
        <source>If this lasts, check its modules and parameters, and that no other tool is collecting the diagnoses.</source>
        <translation>如果持续如此，请检查其模块和参数，并确认没有其他工具在取走诊断数据。</translation>
    </message>
    <message>
        <source>Remove the cause at the device or in its wiring.</source>
        <translation>请在设备或其接线处排除故障原因。</translation>
    </message>
    <message>
        <source>The station exchanges data, but its retry counter keeps rising.</source>
        <translation>该站点正在交换数据，但重发次数持续增加。</translation>
    </message>
    <message>
        <source>This points at the cabling. Check shield, connectors, both terminators and the cable length, or lower the baud rate.</source>
        <translation>这表明布线可能有问题。请检查屏蔽层、插头、两端的终端电阻和电缆长度，或降低波特率。</translation>
    </message>
    <message>
        <source>Outputs safe</source>
        <translation>安全输出</translation>
    </message>
    <message>
        <source>The master is in Clear, not in Operate: inputs are live, outputs are held safe.</source>
        <translation>主站处于安全输出 (Clear) 而非运行 (Operate)：输入实时更新，输出保持在安全状态。</translation>
    </message>
    <message>
        <source>AUTO STOP is on, so every configured slave must run first. Then choose Operate.</source>
        <translation>AUTO STOP 已启用，必须先使所有已配置的从站正常运行，然后再选择“运行 (Operate)”。</translation>
    </message>
    <message>
        <source>Choose Operate when the machine is ready.</source>
        <translation>机器准备就绪后，请选择“运行 (Operate)”。</translation>
    </message>
    <message>
        <source>The station exchanges data.</source>
        <translation>该站点正在交换数据。</translation>
    </message>
    <message>
        <source>Not downloaded</source>
        <translation>未下载</translation>
    </message>
    <message>
        <source>The station is in the project, but not in the board&apos;s configuration.</source>
        <translation>该站点在项目中，但不在板卡的配置中。</translation>
    </message>
    <message>
        <source>Not configured</source>
        <translation>未配置</translation>
    </message>
    <message>
        <source>A station answers here, but it is not configured.</source>
        <translation>此地址上有站点应答，但该站点未配置。</translation>
    </message>
    <message>
        <source>This is the factory address of new devices. Give it its own with Set slave address.</source>
        <translation>这是新设备的出厂地址。请用“设置从站地址”为其分配单独的地址。</translation>
    </message>
    <message>
        <source>Add it to the project and download, or correct its address.</source>
        <translation>请将其加入项目并下载，或更正其地址。</translation>
    </message>
    <message>
        <source>Master stopped</source>
        <translation>主站已停止</translation>
    </message>
    <message>
        <source>The master is in %1, not in Operate, and exchanges no data.</source>
        <translation>主站处于%1 而非运行 (Operate)，不交换任何数据。</translation>
    </message>
    <message>
        <source>The package is damaged: this is not Base64.</source>
        <translation>固件包已损坏：此处不是 Base64 编码。</translation>
    </message>
    <message>
        <source>There is more after the end record.</source>
        <translation>结束记录之后还有多余内容。</translation>
    </message>
    <message>
        <source>This is not an Intel HEX record.</source>
        <translation>这不是 Intel HEX 记录。</translation>
    </message>
    <message>
        <source>The record&apos;s check sum is wrong.</source>
        <translation>该记录的校验和有误。</translation>
    </message>
    <message>
        <source>Two records hold data for the same address.</source>
        <translation>两条记录包含同一地址的数据。</translation>
    </message>
    <message>
        <source>The data spans more than the limit of %1 MB.</source>
        <translation>数据的地址跨度超过了 %1 MB 的上限。</translation>
    </message>
    <message>
        <source>The end record is missing, so the file may be cut off.</source>
        <translation>缺少结束记录，文件可能不完整。</translation>
    </message>
    <message>
        <source>%1 holds no data.</source>
        <translation>%1 中没有数据。</translation>
    </message>
    <message>
        <source>The package is damaged: its content does not match its SHA-256 digest.</source>
        <translation>固件包已损坏：其内容与 SHA-256 摘要不符。</translation>
    </message>
    <message>
        <source>any</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>The board&apos;s firmware is unchanged.</source>
        <translation>板卡的固件未改变。</translation>
    </message>
    <message>
        <source>Board %1 has firmware %2 and hardware %3.</source>
        <translation>板卡 %1 的固件版本为 %2，硬件版本为 %3。</translation>
    </message>
    <message>
        <source>The old firmware is intact, but the master may be offline or the board in its boot firmware. Repeat the upgrade, or cycle the power.</source>
        <translation>原固件完好，但主站可能已离线，或板卡正在运行引导固件。请重新升级，或重新上电。</translation>
    </message>
    <message>
        <source>The board has no complete firmware and stays in its boot firmware. Repeat the upgrade.</source>
        <translation>板卡中没有完整的固件，将停留在引导固件中。请重新升级。</translation>
    </message>
    <message>
        <source>The image was sent, but the new firmware is not confirmed. Connect and check the version; if the boot firmware runs, repeat the upgrade.</source>
        <translation>映像已发送，但新固件尚未得到确认。请连接并检查版本；如果运行的是引导固件，请重新升级。</translation>
    </message>
    <message>
        <source>The board runs firmware %1.</source>
        <translation>板卡正在运行固件 %1。</translation>
    </message>
    <message>
        <source>Set switch SW3 to ON, then cycle the board&apos;s power.</source>
        <translation>请将拨码开关 SW3 拨到 ON，然后给板卡重新上电。</translation>
    </message>
    <message>
        <source>Restarting into the boot firmware</source>
        <translation>正在重启并进入引导固件</translation>
    </message>
    <message>
        <source>The board did not enter its boot firmware on command. Use switch SW3 instead.</source>
        <translation>板卡未按命令进入引导固件。请改用拨码开关 SW3。</translation>
    </message>
    <message>
        <source>Sending the firmware</source>
        <translation>正在发送固件</translation>
    </message>
    <message>
        <source>Set switch SW3 to OFF, then cycle the board&apos;s power.</source>
        <translation>请将拨码开关 SW3 拨到 OFF，然后给板卡重新上电。</translation>
    </message>
    <message>
        <source>Restarting into the new firmware</source>
        <translation>正在重启并进入新固件</translation>
    </message>
    <message>
        <source>The working firmware did not start. Either switch SW3 is ON, or the board rejects the image.</source>
        <translation>工作固件未启动。原因是拨码开关 SW3 处于 ON，或板卡拒绝了该映像。</translation>
    </message>
    <message>
        <source>Check that the package holds the right image, and repeat the upgrade.</source>
        <translation>请确认固件包中的映像正确，然后重新升级。</translation>
    </message>
    <message>
        <source>The board now reports firmware %1, but the package says %2.</source>
        <translation>板卡现在报告的固件版本为 %1，但固件包标明的是 %2。</translation>
    </message>
    <message>
        <source>The image has %1 bytes, and the board takes 1 to %2.</source>
        <translation>映像为 %1 字节，而板卡只接受 1 到 %2 字节。</translation>
    </message>
    <message>
        <source>The boot parameters have %1 bytes, and one frame holds %2.</source>
        <translation>引导参数为 %1 字节，而一帧只能容纳 %2 字节。</translation>
    </message>
    <message>
        <source>The package is for hardware version %1, but the board has %2.</source>
        <translation>该固件包适用于硬件版本 %1，但板卡的硬件版本为 %2。</translation>
    </message>
    <message>
        <source>The bus is running. It stops for the whole upgrade.</source>
        <translation>总线正在运行。整个升级期间总线将停止。</translation>
    </message>
    <message>
        <source>This is a raw image: nothing shows that it is whole or meant for this board. The vendor&apos;s own file format is unpublished, so the file is sent as it is.</source>
        <translation>这是原始映像：无法确认它是否完整，也无法确认它是否适用于此板卡。厂商自己的文件格式未公开，因此文件将原样发送。</translation>
    </message>
    <message>
        <source>This is a downgrade from %1 to %2.</source>
        <translation>这是从 %1 到 %2 的降级。</translation>
    </message>
    <message>
        <source>Version %1 is installed already.</source>
        <translation>已安装版本 %1。</translation>
    </message>
    <message>
        <source>The major version changes, and with it the configuration format. Download the project again afterwards.</source>
        <translation>主版本号将改变，配置数据格式也随之改变。升级后请重新下载项目。</translation>
    </message>
    <message>
        <source>Fragment size and padding are assumptions of the gateway profile, which no real board has confirmed.</source>
        <translation>分包大小和填充方式是网关映射配置中的假设，尚未在任何真实板卡上得到证实。</translation>
    </message>
    <message>
        <source>The board runs its boot firmware: an upgrade was interrupted, or switch SW3 is ON. Upgrade its firmware, or set SW3 to OFF and cycle the power.</source>
        <translation>板卡正在运行引导固件：升级曾被中断，或拨码开关 SW3 处于 ON。请升级其固件，或将 SW3 拨到 OFF 后重新上电。</translation>
    </message>
    <message>
        <source>The upgrade of this board with %1 was interrupted, and the board runs its boot firmware. Repeat the upgrade.</source>
        <translation>用 %1 对此板卡进行的升级曾被中断，板卡正在运行引导固件。请重新升级。</translation>
    </message>
    <message>
        <source>Parameter %1 is used here, but has no valid definition.</source>
        <translation>此处使用了参数 %1，但它没有有效的定义。</translation>
    </message>
    <message>
        <source>%1 holds more than %2 device files, which is the limit.</source>
        <translation>%1 中的设备文件超过了 %2 个的上限。</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>optional submodule</source>
        <translation>可选子模块</translation>
    </message>
    <message>
        <source>submodule</source>
        <translation>子模块</translation>
    </message>
    <message>
        <source>Record %1, default %2 (%3)</source>
        <translation>数据记录 %1，默认值 %2（%3）</translation>
    </message>
    <message>
        <source>Fail-safe</source>
        <translation>故障安全</translation>
    </message>
    <message>
        <source>Modular slave</source>
        <translation>模块化从站</translation>
    </message>
    <message>
        <source>Compact slave</source>
        <translation>紧凑型从站</translation>
    </message>
    <message>
        <source>Baud rates</source>
        <translation>支持的波特率</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>功能</translation>
    </message>
    <message>
        <source>Modules</source>
        <translation>模块</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>标识符</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>设备族</translation>
    </message>
    <message>
        <source>Access points</source>
        <translation>访问点</translation>
    </message>
    <message>
        <source>General</source>
        <translation>通用</translation>
    </message>
    <message>
        <source>Drives</source>
        <translation>驱动器</translation>
    </message>
    <message>
        <source>Switching devices</source>
        <translation>开关设备</translation>
    </message>
    <message>
        <source>I/O</source>
        <translation>I/O</translation>
    </message>
    <message>
        <source>Valves</source>
        <translation>阀门</translation>
    </message>
    <message>
        <source>Controllers</source>
        <translation>控制器</translation>
    </message>
    <message>
        <source>HMI</source>
        <translation>HMI</translation>
    </message>
    <message>
        <source>Encoders</source>
        <translation>编码器</translation>
    </message>
    <message>
        <source>NC/RC</source>
        <translation>NC/RC</translation>
    </message>
    <message>
        <source>Gateways</source>
        <translation>网关</translation>
    </message>
    <message>
        <source>PLCs</source>
        <translation>PLC</translation>
    </message>
    <message>
        <source>Identification systems</source>
        <translation>识别系统</translation>
    </message>
    <message>
        <source>Process automation</source>
        <translation>过程自动化</translation>
    </message>
    <message>
        <source>%1 describes a master, which cannot be added as a slave.</source>
        <translation>%1 描述的是主站，不能作为从站添加。</translation>
    </message>
    <message>
        <source>%1 is a PROFINET device file (GSDML). It cannot be used on a PROFIBUS line.</source>
        <translation>%1 是 PROFINET 设备文件 (GSDML)，不能用于 PROFIBUS 总线。</translation>
    </message>
    <message>
        <source>Module number</source>
        <translation>模块编号</translation>
    </message>
    <message>
        <source>Did you mean &quot;%1&quot; (#%2)?</source>
        <translation>您是否要找“%1”(#%2)？</translation>
    </message>
    <message>
        <source>The diagnosis is shorter than its six standard bytes</source>
        <translation>诊断数据不足六个标准字节</translation>
    </message>
    <message>
        <source>Revision %1</source>
        <translation>修订版本 %1</translation>
    </message>
    <message>
        <source>The station is not ready for data exchange</source>
        <translation>站点尚未准备好进行数据交换</translation>
    </message>
    <message>
        <source>The station reports extended diagnosis</source>
        <translation>站点报告了扩展诊断</translation>
    </message>
    <message>
        <source>A requested function is not supported</source>
        <translation>不支持所请求的某项功能</translation>
    </message>
    <message>
        <source>The station&apos;s answer was invalid</source>
        <translation>站点的应答无效</translation>
    </message>
    <message>
        <source>Another master owns the station</source>
        <translation>站点被其他主站占用</translation>
    </message>
    <message>
        <source>The station asks for parameters</source>
        <translation>站点请求参数化</translation>
    </message>
    <message>
        <source>Static diagnosis: the station cannot supply valid data</source>
        <translation>静态诊断：站点无法提供有效数据</translation>
    </message>
    <message>
        <source>The watchdog is on</source>
        <translation>看门狗已启用</translation>
    </message>
    <message>
        <source>Freeze mode is active</source>
        <translation>冻结模式已激活</translation>
    </message>
    <message>
        <source>Sync mode is active</source>
        <translation>同步模式已激活</translation>
    </message>
    <message>
        <source>The station is deactivated in the master</source>
        <translation>站点在主站中已停用</translation>
    </message>
    <message>
        <source>Diagnosis overflow: the station has more to report than fits</source>
        <translation>诊断溢出：站点要报告的内容超出了容量</translation>
    </message>
    <message>
        <source>The module reports a fault</source>
        <translation>模块报告故障</translation>
    </message>
    <message>
        <source>Short circuit</source>
        <translation>短路</translation>
    </message>
    <message>
        <source>Undervoltage</source>
        <translation>欠压</translation>
    </message>
    <message>
        <source>Overvoltage</source>
        <translation>过压</translation>
    </message>
    <message>
        <source>Overload</source>
        <translation>过载</translation>
    </message>
    <message>
        <source>Overtemperature</source>
        <translation>过热</translation>
    </message>
    <message>
        <source>Upper limit exceeded</source>
        <translation>超出上限</translation>
    </message>
    <message>
        <source>Lower limit exceeded</source>
        <translation>低于下限</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>错误</translation>
    </message>
    <message>
        <source>Channel error %1</source>
        <translation>通道错误 %1</translation>
    </message>
    <message>
        <source>Device diagnosis %1, for which the GSD has no text</source>
        <translation>设备诊断 %1，GSD 中没有对应的文本</translation>
    </message>
    <message>
        <source>Diagnostic alarm</source>
        <translation>诊断报警</translation>
    </message>
    <message>
        <source>Process alarm</source>
        <translation>过程报警</translation>
    </message>
    <message>
        <source>Pull alarm</source>
        <translation>拔出报警</translation>
    </message>
    <message>
        <source>Plug alarm</source>
        <translation>插入报警</translation>
    </message>
    <message>
        <source>Status alarm</source>
        <translation>状态报警</translation>
    </message>
    <message>
        <source>Update alarm</source>
        <translation>更新报警</translation>
    </message>
    <message>
        <source>Status message</source>
        <translation>状态消息</translation>
    </message>
    <message>
        <source>Module status</source>
        <translation>模块状态</translation>
    </message>
    <message>
        <source>Slave-to-slave link status</source>
        <translation>从站间通信链路状态</translation>
    </message>
    <message>
        <source>Redundancy command acknowledged</source>
        <translation>冗余命令已确认</translation>
    </message>
    <message>
        <source>Redundancy state</source>
        <translation>冗余状态</translation>
    </message>
    <message>
        <source>Vendor status %1</source>
        <translation>厂商自定义状态 %1</translation>
    </message>
    <message>
        <source>Vendor alarm %1</source>
        <translation>厂商自定义报警 %1</translation>
    </message>
    <message>
        <source>appears</source>
        <translation>出现</translation>
    </message>
    <message>
        <source>gone</source>
        <translation>已消失</translation>
    </message>
    <message>
        <source>gone, others remain</source>
        <translation>已消失，仍有其他故障</translation>
    </message>
    <message>
        <source>The module is faulty</source>
        <translation>模块有故障</translation>
    </message>
    <message>
        <source>The module is missing</source>
        <translation>模块缺失</translation>
    </message>
    <message>
        <source>Slot %1</source>
        <translation>插槽 %1</translation>
    </message>
    <message>
        <source>Slot %1 (%2)</source>
        <translation>插槽 %1（%2）</translation>
    </message>
    <message>
        <source>%1, channel %2: %3</source>
        <translation>%1，通道 %2：%3</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>帮助</translation>
    </message>
    <message>
        <source>This is not a GSDML file: it has no DeviceIdentity with a VendorID.</source>
        <translation>这不是 GSDML 文件：其中没有带 VendorID 的 DeviceIdentity。</translation>
    </message>
    <message>
        <source>The file defines no device access point.</source>
        <translation>该文件未定义设备访问点。</translation>
    </message>
    <message>
        <source>The file has more than %1 blocks of this kind, which is the limit.</source>
        <translation>该文件中此类块的数量超过了 %1 个的上限。</translation>
    </message>
    <message>
        <source>The text &quot;%1&quot; is not in the file.</source>
        <translation>文件中没有文本“%1”。</translation>
    </message>
    <message>
        <source>The length of data type &quot;%1&quot; is unknown.</source>
        <translation>数据类型“%1”的长度未知。</translation>
    </message>
    <message>
        <source>%1 holds more than %2 files or %3 MB, which is the limit.</source>
        <translation>%1 的内容超过了 %2 个文件或 %3 MB 的上限。</translation>
    </message>
    <message>
        <source>Importing %1</source>
        <translation>正在导入 %1</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not one of %3.</source>
        <translation>%1：“%2”不是 %3 之一。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be changed.</source>
        <translation>“%1”不能修改。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be %2. The GSD allows %3.</source>
        <translation>“%1”不能为 %2。GSD 允许的值为 %3。</translation>
    </message>
    <message>
        <source>Parameter number</source>
        <translation>参数编号</translation>
    </message>
    <message>
        <source>%1 parameters here are named &quot;%2&quot;. Use a number such as #1 from &quot;pbctl project show --slave&quot;.</source>
        <translation>此处有 %1 个参数名为“%2”。请使用“pbctl project show --slave”列出的编号，如 #1。</translation>
    </message>
    <message>
        <source>This is not a PROFIBUS GSD file: the line #Profibus_DP is missing.</source>
        <translation>这不是 PROFIBUS GSD 文件：缺少 #Profibus_DP 行。</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>Module &quot;%1&quot; cannot be used. %2</source>
        <translation>模块“%1”无法使用。%2</translation>
    </message>
    <message>
        <source>This malformed line is skipped: %1</source>
        <translation>此行格式有误，已跳过：%1</translation>
    </message>
    <message>
        <source>This line is malformed: %1</source>
        <translation>此行格式有误：%1</translation>
    </message>
    <message>
        <source>These values belong to no keyword; the line before may lack its final backslash: %1</source>
        <translation>这些值不属于任何关键字；上一行末尾可能缺少反斜杠：%1</translation>
    </message>
    <message>
        <source>This keyword is not a standard one and is ignored: %1</source>
        <translation>此关键字不是标准关键字，已忽略：%1</translation>
    </message>
    <message>
        <source>This line belongs in a module and is skipped: %1</source>
        <translation>此行应位于模块定义之内，已跳过：%1</translation>
    </message>
    <message>
        <source>The device has extended parameters (Set_Ext_Prm), which the board cannot send.</source>
        <translation>该设备有扩展参数 (Set_Ext_Prm)，板卡无法发送这类参数。</translation>
    </message>
    <message>
        <source>Parameter %1 is defined twice. The later definition is used.</source>
        <translation>参数 %1 定义了两次。以后一个定义为准。</translation>
    </message>
    <message>
        <source>The range of &quot;%1&quot; is malformed, so only its default is offered.</source>
        <translation>“%1”的取值范围格式有误，因此只提供其默认值。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no default. Its lowest value is used.</source>
        <translation>“%1”没有默认值，将使用其最小值。</translation>
    </message>
    <message>
        <source>The module before this line lacks its EndModule.</source>
        <translation>此行之前的模块缺少 EndModule。</translation>
    </message>
    <message>
        <source>The identifier of module &quot;%1&quot; announces more bytes than follow. It is sent as written.</source>
        <translation>模块“%1”的标识符声明的字节数多于实际跟随的字节数。将按原样发送。</translation>
    </message>
    <message>
        <source>The file ends inside a module, so it may be cut off.</source>
        <translation>文件在模块定义中途结束，可能不完整。</translation>
    </message>
    <message>
        <source>Ident_Number is missing.</source>
        <translation>缺少 Ident_Number。</translation>
    </message>
    <message>
        <source>The file defines no module, so it may be cut off.</source>
        <translation>文件未定义任何模块，可能不完整。</translation>
    </message>
    <message>
        <source>Text list %1 does not exist. The values are shown as numbers.</source>
        <translation>文本列表 %1 不存在。各值将以数字显示。</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Device type</source>
        <translation>设备类型</translation>
    </message>
    <message>
        <source>Modbus unit</source>
        <translation>Modbus 单元号</translation>
    </message>
    <message>
        <source>Time-out (ms)</source>
        <translation>超时时间 (ms)</translation>
    </message>
    <message>
        <source>Low byte first</source>
        <translation>低字节在前</translation>
    </message>
    <message>
        <source>The GSDML has vendor ID %1 and device ID %2, but the host writes %3 and %4. The PLC would never connect.</source>
        <translation>GSDML 中的厂商 ID 为 %1、设备 ID 为 %2，但主机写入的是 %3 和 %4。PLC 将始终无法连接。</translation>
    </message>
    <message>
        <source>The card&apos;s slot table is impossible: %1 slots with %2 input, %3 output and %4 parameter bytes.</source>
        <translation>PN 板卡的插槽表不可能成立：%1 个插槽，输入 %2 字节，输出 %3 字节，参数 %4 字节。</translation>
    </message>
    <message>
        <source>The card has not finished starting, or this is another device. Reset it through NRST.</source>
        <translation>PN 板卡尚未完成启动，或者这是其他设备。请通过 NRST 将其复位。</translation>
    </message>
    <message>
        <source>The identity is written. Waiting for the card to take it.</source>
        <translation>设备标识已写入。正在等待 PN 板卡接受。</translation>
    </message>
    <message>
        <source>The slot table and the parameters are read. Waiting for the card to go on.</source>
        <translation>已读取插槽表和参数。正在等待 PN 板卡继续。</translation>
    </message>
    <message>
        <source>Exchanging cyclic data.</source>
        <translation>正在交换周期性数据。</translation>
    </message>
    <message>
        <source>Both sides are ready. Waiting for the PLC to start the cyclic exchange.</source>
        <translation>双方均已就绪。正在等待 PLC 开始周期性数据交换。</translation>
    </message>
    <message>
        <source>Handshake</source>
        <translation>握手</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>阶段</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>无应答</translation>
    </message>
    <message>
        <source>1 of 3: identity</source>
        <translation>第 1/3 步：设备标识</translation>
    </message>
    <message>
        <source>2 of 3: slot table and parameters</source>
        <translation>第 2/3 步：插槽表和参数</translation>
    </message>
    <message>
        <source>3 of 3: cyclic data</source>
        <translation>第 3/3 步：周期性数据</translation>
    </message>
    <message>
        <source>Card</source>
        <translation>PN 板卡</translation>
    </message>
    <message>
        <source>not started</source>
        <translation>未启动</translation>
    </message>
    <message>
        <source>initialised</source>
        <translation>初始化完成</translation>
    </message>
    <message>
        <source>has the identity</source>
        <translation>已获取设备标识</translation>
    </message>
    <message>
        <source>has the PLC&apos;s configuration</source>
        <translation>已获取 PLC 的配置</translation>
    </message>
    <message>
        <source>ready for data</source>
        <translation>可进入数据交换</translation>
    </message>
    <message>
        <source>exchanging data</source>
        <translation>正在交换数据</translation>
    </message>
    <message>
        <source>Host</source>
        <translation>主机</translation>
    </message>
    <message>
        <source>identity written</source>
        <translation>已写入设备标识</translation>
    </message>
    <message>
        <source>configuration read</source>
        <translation>已读取配置</translation>
    </message>
    <message>
        <source>Slots</source>
        <translation>插槽</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Inputs to the PLC</source>
        <translation>发往 PLC 的输入</translation>
    </message>
    <message>
        <source>Outputs from the PLC</source>
        <translation>来自 PLC 的输出</translation>
    </message>
    <message>
        <source>Sending, or waiting for a frame</source>
        <translation>正在发送，或正在等待报文</translation>
    </message>
    <message>
        <source>Receiving, or working on a frame</source>
        <translation>正在接收，或正在处理报文</translation>
    </message>
    <message>
        <source>The request arrived whole but was declined. Check its function, start address and count. Only the latest code is kept.</source>
        <translation>请求已完整送达，但被拒绝。请检查其功能码、起始地址和数量。只保留最近一次的异常码。</translation>
    </message>
    <message>
        <source>A device did not answer in time</source>
        <translation>有设备未按时应答</translation>
    </message>
    <message>
        <source>Check the wiring, the unit number and the baud rate, or allow a longer time-out.</source>
        <translation>请检查接线、单元号和波特率，或延长等待回答时间。</translation>
    </message>
    <message>
        <source>A frame had a CRC error</source>
        <translation>有报文出现 CRC 校验错误</translation>
    </message>
    <message>
        <source>Look for interference: check shield, terminators, and the distance to power cables.</source>
        <translation>请排查干扰：检查屏蔽层、终端电阻以及与动力电缆的距离。</translation>
    </message>
    <message>
        <source>A character had a parity error</source>
        <translation>有字符出现奇偶校验错误</translation>
    </message>
    <message>
        <source>Give all devices the same parity, then look for interference.</source>
        <translation>请将所有设备设为相同的校验方式，然后排查干扰。</translation>
    </message>
    <message>
        <source>Error bits stay set after the fault is gone</source>
        <translation>故障消失后错误位仍保持置位</translation>
    </message>
    <message>
        <source>The manual names control bit 5 for clearing them, but also lists it as spare in master mode.</source>
        <translation>手册指出用控制字第 5 位清除这些位，但在主站模式下又将该位列为备用。</translation>
    </message>
    <message>
        <source>Clear them with control bit 5.</source>
        <translation>请用控制字第 5 位清除这些位。</translation>
    </message>
    <message>
        <source>Cyclic requests are on</source>
        <translation>轮询发送已启动</translation>
    </message>
    <message>
        <source>Cyclic requests are off</source>
        <translation>轮询发送已停止</translation>
    </message>
    <message>
        <source>Data exchange is on</source>
        <translation>数据交换已启动</translation>
    </message>
    <message>
        <source>Data exchange is off</source>
        <translation>数据交换已停止</translation>
    </message>
    <message>
        <source>The USB monitor port is on</source>
        <translation>USB 监测口已启用</translation>
    </message>
    <message>
        <source>After a fault, read data becomes zero</source>
        <translation>故障后，读取的数据清零</translation>
    </message>
    <message>
        <source>After a fault, read data keeps its old value</source>
        <translation>故障后，读取的数据保持原值</translation>
    </message>
    <message>
        <source>Cyclic writes are sent only when their data changes</source>
        <translation>轮询写命令仅在数据变化时发送</translation>
    </message>
    <message>
        <source>Cyclic writes are sent in every scan</source>
        <translation>轮询写命令在每次扫描时都发送</translation>
    </message>
    <message>
        <source>The error bits are being cleared</source>
        <translation>正在清除错误位</translation>
    </message>
    <message>
        <source>No error shows while this bit is set.</source>
        <translation>此位为 1 期间不会显示任何错误。</translation>
    </message>
    <message>
        <source>The data from the Modbus master is being cleared</source>
        <translation>正在清除来自 Modbus 主站的数据</translation>
    </message>
    <message>
        <source>Reset this bit to receive data.</source>
        <translation>要接收数据，请将此位清零。</translation>
    </message>
    <message>
        <source>%1 is answered</source>
        <translation>%1 应答正常</translation>
    </message>
    <message>
        <source>%1 has no good answer</source>
        <translation>%1 没有正常应答</translation>
    </message>
    <message>
        <source>Check unit %1, and that the slot&apos;s trigger has fired.</source>
        <translation>请检查单元 %1，并确认该插槽的发送条件已触发。</translation>
    </message>
    <message>
        <source>%1 is triggered</source>
        <translation>%1 已触发</translation>
    </message>
    <message>
        <source>Status and control bits</source>
        <translation>状态位和控制位</translation>
    </message>
    <message>
        <source>Bit</source>
        <translation>位</translation>
    </message>
    <message>
        <source>In this mode the head has %1 bytes each way.</source>
        <translation>在此模式下，头模块的输入和输出各有 %1 个字节。</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Modbus role</source>
        <translation>Modbus 角色</translation>
    </message>
    <message>
        <source>Slave</source>
        <translation>从站</translation>
    </message>
    <message>
        <source>Own unit (slave mode)</source>
        <translation>本站单元号（从站模式）</translation>
    </message>
    <message>
        <source>I address of the head</source>
        <translation>头模块的 I 地址</translation>
    </message>
    <message>
        <source>Q address of the head</source>
        <translation>头模块的 Q 地址</translation>
    </message>
    <message>
        <source>Frame gap (characters)</source>
        <translation>报文间隔（字符数）</translation>
    </message>
    <message>
        <source>Response time-out (ms)</source>
        <translation>等待回答时间 (ms)</translation>
    </message>
    <message>
        <source>Delay between polls (ms)</source>
        <translation>轮询间隔时间 (ms)</translation>
    </message>
    <message>
        <source>Response delay (ms)</source>
        <translation>响应延迟时间 (ms)</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>数据区</translation>
    </message>
    <message>
        <source>0x coils</source>
        <translation>0x 线圈</translation>
    </message>
    <message>
        <source>1x discrete inputs</source>
        <translation>1x 离散输入</translation>
    </message>
    <message>
        <source>3x input registers</source>
        <translation>3x 输入寄存器</translation>
    </message>
    <message>
        <source>4x holding registers</source>
        <translation>4x 保持寄存器</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>To the PLC</source>
        <translation>发往 PLC</translation>
    </message>
    <message>
        <source>From the PLC</source>
        <translation>来自 PLC</translation>
    </message>
    <message>
        <source>From the PLC, single</source>
        <translation>来自 PLC，单个写入</translation>
    </message>
    <message>
        <source>PLC address</source>
        <translation>PLC 地址</translation>
    </message>
    <message>
        <source>Start (from 1)</source>
        <translation>起始地址（从 1 起）</translation>
    </message>
    <message>
        <source>Trigger</source>
        <translation>发送方式</translation>
    </message>
    <message>
        <source>Cyclic</source>
        <translation>轮询发送</translation>
    </message>
    <message>
        <source>Rising edge</source>
        <translation>上升沿发送</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>电平发送</translation>
    </message>
    <message>
        <source>The gateway has %1 slots besides its head. Remove some.</source>
        <translation>除头模块外，网关有 %1 个插槽。请删除一些。</translation>
    </message>
    <message>
        <source>Modbus cannot write this area. Change the area or the direction.</source>
        <translation>Modbus 不能写此数据区。请更改数据区或方向。</translation>
    </message>
    <message>
        <source>A single write exists in master mode only, and has the count 1.</source>
        <translation>单个写入仅用于主站模式，且数量为 1。</translation>
    </message>
    <message>
        <source>A word module carries 1 to 60 words.</source>
        <translation>字模块可传输 1 到 60 个字。</translation>
    </message>
    <message>
        <source>Only the SX08 has COM2.</source>
        <translation>只有 SX08 才有 COM2。</translation>
    </message>
    <message>
        <source>It runs past the last Modbus address.</source>
        <translation>其范围超出了最后一个 Modbus 地址。</translation>
    </message>
    <message>
        <source>The frame gap must be 1.5 to 2000 characters.</source>
        <translation>报文间隔必须为 1.5 到 2000 个字符。</translation>
    </message>
    <message>
        <source>Time-out and poll delay must be 0, or at least 10 ms.</source>
        <translation>等待回答时间和轮询间隔时间必须为 0，或不小于 10 ms。</translation>
    </message>
    <message>
        <source>With no time-out, one silent device stops the whole scan.</source>
        <translation>不限制等待回答时间时，一个设备无应答就会使整个扫描停止。</translation>
    </message>
    <message>
        <source>Modbus RTU needs 8 data bits.</source>
        <translation>Modbus RTU 需要 8 个数据位。</translation>
    </message>
    <message>
        <source>%1 overlaps slot %2. Move it, or leave its address automatic.</source>
        <translation>%1 与插槽 %2 重叠。请移动它，或将其地址保持为自动。</translation>
    </message>
    <message>
        <source>From here on, inputs and outputs together exceed the gateway&apos;s %1 bytes.</source>
        <translation>从此处起，输入和输出之和超过了网关的 %1 字节容量。</translation>
    </message>
    <message>
        <source>Address map</source>
        <translation>地址映射</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>模块</translation>
    </message>
    <message>
        <source>Modbus address</source>
        <translation>Modbus 地址</translation>
    </message>
    <message>
        <source>Request frame</source>
        <translation>请求报文</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>概要</translation>
    </message>
    <message>
        <source>I/O bytes</source>
        <translation>IO 字节数</translation>
    </message>
    <message>
        <source>Estimated scan time of COM%1</source>
        <translation>COM%1 的预计扫描时间</translation>
    </message>
    <message>
        <source>It needs a name.</source>
        <translation>需要填写名称。</translation>
    </message>
    <message>
        <source>It has %1 input and output bytes, and the card holds %2.</source>
        <translation>其输入和输出共 %1 字节，而 PN 板卡只能容纳 %2 字节。</translation>
    </message>
    <message>
        <source>It has %1 parameter bytes, and the card holds %2.</source>
        <translation>其参数共 %1 字节，而 PN 板卡只能容纳 %2 字节。</translation>
    </message>
    <message>
        <source>A data item or parameter has no name.</source>
        <translation>有数据项或参数没有名称。</translation>
    </message>
    <message>
        <source>Product name</source>
        <translation>产品名称</translation>
    </message>
    <message>
        <source>Data item</source>
        <translation>数据项名称</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>String length</source>
        <translation>字符串长度</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>参数名称</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>默认值</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a module in the form NAME:IN:OUT.</source>
        <translation>“%1”不是 NAME:IN:OUT 形式的模块。</translation>
    </message>
    <message>
        <source>The vendor and the product name must not be empty.</source>
        <translation>厂商和产品名称不能为空。</translation>
    </message>
    <message>
        <source>The vendor ID must not be 0. PROFIBUS &amp; PROFINET International assigns it.</source>
        <translation>厂商 ID 不能为 0。它由 PROFIBUS &amp; PROFINET International 分配。</translation>
    </message>
    <message>
        <source>Module %1 (%2): %3</source>
        <translation>模块 %1（%2）：%3</translation>
    </message>
    <message>
        <source>Another module has the same name.</source>
        <translation>与另一个模块重名。</translation>
    </message>
    <message>
        <source>Together the modules take %1 slots, %2 I/O bytes and %3 parameter bytes, but the card holds %4, %5 and %6.</source>
        <translation>这些模块共占用 %1 个插槽、%2 个 IO 字节和 %3 个参数字节，而 PN 板卡的容量分别为 %4、%5 和 %6。</translation>
    </message>
    <message>
        <source>Slot %1 is not one that this PC writes.</source>
        <translation>插槽 %1 不是由本机写入的插槽。</translation>
    </message>
    <message>
        <source>No port of this PC stands for COM%1.</source>
        <translation>本机没有串口被指定为 COM%1。</translation>
    </message>
    <message>
        <source>This PC can address Modbus units 1 to 247, not %1.</source>
        <translation>本机可访问的 Modbus 单元号为 1 到 247，不能是 %1。</translation>
    </message>
    <message>
        <source>Its edge has fired already.</source>
        <translation>其上升沿已触发过。</translation>
    </message>
    <message>
        <source>It has no value to write.</source>
        <translation>没有可写入的值。</translation>
    </message>
    <message>
        <source>The values are written to the Modbus devices in every scan, and machines may move.</source>
        <translation>每次扫描都会将这些值写入 Modbus 设备，机器可能动作。</translation>
    </message>
    <message>
        <source>written</source>
        <translation>已写入</translation>
    </message>
    <message>
        <source>not sent</source>
        <translation>未发送</translation>
    </message>
    <message>
        <source>time-out</source>
        <translation>超时</translation>
    </message>
    <message>
        <source>CRC error</source>
        <translation>CRC 错误</translation>
    </message>
    <message>
        <source>exception</source>
        <translation>异常应答</translation>
    </message>
    <message>
        <source>echo</source>
        <translation>回显</translation>
    </message>
    <message>
        <source>Address %1 is for new devices only. Use 0 to 125.</source>
        <translation>地址 %1 仅供新设备使用。请使用 0 到 125。</translation>
    </message>
    <message>
        <source>The master has the same address. Change one of them.</source>
        <translation>与主站的地址相同。请更改其中一个。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has the same address. Change one of them.</source>
        <translation>与“%1”的地址相同。请更改其中一个。</translation>
    </message>
    <message>
        <source>The GSD names no PROFIBUS DP baud rate. Ask the vendor for a GSD for use behind your coupler.</source>
        <translation>GSD 未列出任何 PROFIBUS DP 波特率。请向厂商索取适合在所用耦合器之后使用的 GSD。</translation>
    </message>
    <message>
        <source>The device does not support %1. Choose one of its baud rates: %2.</source>
        <translation>该设备不支持 %1。请从其支持的波特率中选择：%2。</translation>
    </message>
    <message>
        <source>min Tsdr %1 must be below max Tsdr %2. Lower it.</source>
        <translation>min Tsdr %1 必须小于 max Tsdr %2。请将其调小。</translation>
    </message>
    <message>
        <source>Tqui %1 must be below min Tsdr %2. Lower it or raise min Tsdr.</source>
        <translation>Tqui %1 必须小于 min Tsdr %2。请将其调小，或调大 min Tsdr。</translation>
    </message>
    <message>
        <source>The device does not support DP-V1. Switch it off.</source>
        <translation>该设备不支持 DP-V1。请将其关闭。</translation>
    </message>
    <message>
        <source>The GSD defines no DP-V1 status bytes, so the device runs as DP-V0. Switch DP-V1 off, or enter the three bytes as hex.</source>
        <translation>GSD 未定义 DP-V1 状态字节，因此设备将按 DP-V0 运行。请关闭 DP-V1，或以十六进制输入这三个字节。</translation>
    </message>
    <message>
        <source>An alarm is on that the device does not support. Switch it off.</source>
        <translation>启用了设备不支持的报警。请将其关闭。</translation>
    </message>
    <message>
        <source>Group %1 is off, or has a mode that the device lacks. Leave the group or change its mode.</source>
        <translation>组 %1 已关闭，或设备不支持该组的模式。请退出该组或更改其模式。</translation>
    </message>
    <message>
        <source>%1: %2 used, but the GSD allows %3. Remove modules.</source>
        <translation>%1：已使用 %2，但 GSD 只允许 %3。请删除部分模块。</translation>
    </message>
    <message>
        <source>%1: %2 used, but the master allows %3. Remove modules.</source>
        <translation>%1：已使用 %2，但主站只允许 %3。请删除部分模块。</translation>
    </message>
    <message>
        <source>The watchdog is off, so the outputs stay on when the master fails. Switch it on unless that is meant.</source>
        <translation>看门狗已关闭，主站发生故障时输出仍会保持接通。除非有意如此，否则请启用看门狗。</translation>
    </message>
    <message>
        <source>A watchdog of %1 ms is more than the %2 ms that the device&apos;s time base reaches. Shorten it.</source>
        <translation>看门狗时间 %1 ms 超过了设备时间基数所能达到的 %2 ms。请将其缩短。</translation>
    </message>
    <message>
        <source>The watchdog of %1 ms is shorter than the bus cycle of %2 ms. Raise it or leave it automatic.</source>
        <translation>看门狗时间 %1 ms 短于总线周期 %2 ms。请将其调大，或保持自动。</translation>
    </message>
    <message>
        <source>The watchdog of %1 ms is rounded up to %2 ms. Enter that time to accept it.</source>
        <translation>看门狗时间 %1 ms 将向上取整为 %2 ms。如接受，请输入该时间。</translation>
    </message>
    <message>
        <source>The GSD defines slot %1, which is empty. Most devices need a module in every defined slot.</source>
        <translation>GSD 定义了插槽 %1，但该插槽为空。大多数设备要求每个已定义的插槽中都有模块。</translation>
    </message>
    <message>
        <source>The GSD calls the device compact but lists several modules. Check the choice against its manual.</source>
        <translation>GSD 声明该设备为紧凑型，却列出了多个模块。请对照设备手册核对所选模块。</translation>
    </message>
    <message>
        <source>The GSD is faulty for &quot;%1&quot;. %2 Ask the vendor for a corrected file.</source>
        <translation>GSD 中“%1”的定义有误。%2请向厂商索取更正后的文件。</translation>
    </message>
    <message>
        <source>The GSD does not allow &quot;%1&quot; in slot %2. Move or replace it.</source>
        <translation>GSD 不允许将“%1”放在插槽 %2。请移动或替换它。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has PROFIsafe parameters. This tool is not safety-certified: verify them by other means.</source>
        <translation>“%1”带有 PROFIsafe 参数。本工具未经安全认证，请用其他手段验证这些参数。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in slot %2, but works only in slots %3. Move it.</source>
        <translation>“%1”位于插槽 %2，但它只能在插槽 %3 中工作。请移动它。</translation>
    </message>
    <message>
        <source>The master does not support %1. Choose %2 or less.</source>
        <translation>主站不支持 %1。请选择 %2 或更低。</translation>
    </message>
    <message>
        <source>The highest station address %1 is below the master&apos;s address %2. Raise it.</source>
        <translation>最高站地址 %1 小于主站地址 %2。请将其调大。</translation>
    </message>
    <message>
        <source>%1: the project has %2, but the master allows %3. Move slaves to another master.</source>
        <translation>%1：项目中为 %2，但主站只允许 %3。请将部分从站移到其他主站。</translation>
    </message>
    <message>
        <source>Input bytes</source>
        <translation>输入字节数</translation>
    </message>
    <message>
        <source>Output bytes</source>
        <translation>输出字节数</translation>
    </message>
    <message>
        <source>Configuration bytes</source>
        <translation>配置字节数</translation>
    </message>
    <message>
        <source>The slaves can report %1 diagnosis bytes at once, and the master holds %2. With many faults at once, some may be lost.</source>
        <translation>各从站可能同时报告 %1 个诊断字节，而主站只能容纳 %2 个。同时出现很多故障时，部分诊断可能丢失。</translation>
    </message>
    <message>
        <source>Parameter bytes</source>
        <translation>参数字节</translation>
    </message>
    <message>
        <source>Identifier bytes</source>
        <translation>标识符字节数</translation>
    </message>
    <message>
        <source>%1 is removed.</source>
        <translation>删除了%1。</translation>
    </message>
    <message>
        <source>%1 is added.</source>
        <translation>添加了%1。</translation>
    </message>
    <message>
        <source>%1: %2 changes from &quot;%3&quot; to &quot;%4&quot;.</source>
        <translation>%1：%2 由“%3”改为“%4”。</translation>
    </message>
    <message>
        <source>%1, slot %2</source>
        <translation>%1，插槽 %2</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is removed from slot %3.</source>
        <translation>%1：从插槽 %3 删除了“%2”。</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is added in slot %3.</source>
        <translation>%1：在插槽 %3 添加了“%2”。</translation>
    </message>
    <message>
        <source>Slot %1 is fixed by the GSD and cannot be changed.</source>
        <translation>插槽 %1 由 GSD 固定，不能修改。</translation>
    </message>
    <message>
        <source>The GSD does not allow &quot;%1&quot; in slot %2.</source>
        <translation>GSD 不允许将“%1”放在插槽 %2。</translation>
    </message>
    <message>
        <source>%1 does not support DP-V1.</source>
        <translation>%1 不支持 DP-V1。</translation>
    </message>
    <message>
        <source>%1 does not support this alarm: %2.</source>
        <translation>%1 不支持此报警：%2。</translation>
    </message>
    <message>
        <source>%1 cannot join group %2: the group is off, or has a mode that the device lacks.</source>
        <translation>%1 不能加入组 %2：该组已关闭，或设备不支持该组的模式。</translation>
    </message>
    <message>
        <source>%1: the hand-written parameter bytes %2 are dropped.</source>
        <translation>%1：手动输入的参数字节 %2 被丢弃。</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; cannot stay at %3.</source>
        <translation>%1：“%2”无法保持为 %3。</translation>
    </message>
    <message>
        <source>Slot %1: the identifier changes from %2 to %3.</source>
        <translation>插槽 %1：标识符由 %2 变为 %3。</translation>
    </message>
    <message>
        <source>No address is free.</source>
        <translation>没有空闲地址。</translation>
    </message>
    <message>
        <source>Address %1 is taken. The next free one is %2.</source>
        <translation>地址 %1 已被占用。下一个空闲地址是 %2。</translation>
    </message>
    <message>
        <source>A project holds at most %1 slaves.</source>
        <translation>一个项目最多包含 %1 个从站。</translation>
    </message>
    <message>
        <source>%1 has no slot %2.</source>
        <translation>%1 没有插槽 %2。</translation>
    </message>
    <message>
        <source>A slave holds at most %1 modules.</source>
        <translation>一个从站最多包含 %1 个模块。</translation>
    </message>
    <message>
        <source>The GSD defines these parameters, so they are set by name and not as hex.</source>
        <translation>这些参数已由 GSD 定义，因此应按名称设置，而不能以十六进制输入。</translation>
    </message>
    <message>
        <source>User parameters hold at most %1 bytes.</source>
        <translation>用户参数最多 %1 个字节。</translation>
    </message>
    <message>
        <source>The scale of &quot;%1&quot; must not be 0.</source>
        <translation>“%1”的比例系数不能为 0。</translation>
    </message>
    <message>
        <source>The ident number changes from %1 to %2.</source>
        <translation>ID 号由 %1 变为 %2。</translation>
    </message>
    <message>
        <source>Alarms that the new GSD lacks are switched off.</source>
        <translation>新 GSD 不支持的报警已被关闭。</translation>
    </message>
    <message>
        <source>Station %1 (%2)</source>
        <translation>站点 %1（%2）</translation>
    </message>
    <message>
        <source>The project has no slave at address %1.</source>
        <translation>项目中没有地址为 %1 的从站。</translation>
    </message>
    <message>
        <source>There must be exactly one &lt;%1&gt;.</source>
        <translation>必须有且只有一个 &lt;%1&gt;。</translation>
    </message>
    <message>
        <source>The GSD has no parameter %1 at offset %2.</source>
        <translation>GSD 在偏移 %2 处没有参数 %1。</translation>
    </message>
    <message>
        <source>The module with this number is named &quot;%1&quot; in the GSD.</source>
        <translation>此编号的模块在 GSD 中名为“%1”。</translation>
    </message>
    <message>
        <source>Embedded board</source>
        <translation>嵌入式板卡</translation>
    </message>
    <message>
        <source>Highest station address (HSA)</source>
        <translation>最高站地址 (HSA)</translation>
    </message>
    <message>
        <source>AUTO RUN: go to Operate by itself</source>
        <translation>自动运行 AUTO RUN：自动进入运行 (Operate)</translation>
    </message>
    <message>
        <source>AUTO STOP: safe outputs while a slave is missing</source>
        <translation>自动停止 AUTO STOP：有从站掉线时保持安全输出</translation>
    </message>
    <message>
        <source>DP-V1 class 2 time-out (ms)</source>
        <translation>DP-V1 C2 超时时间 (ms)</translation>
    </message>
    <message>
        <source>Bus monitoring</source>
        <translation>总线监测</translation>
    </message>
    <message>
        <source>Two DP lines</source>
        <translation>双 DP 线</translation>
    </message>
    <message>
        <source>Preferred primary master</source>
        <translation>优选为主用主站</translation>
    </message>
    <message>
        <source>Tslot (bit times)</source>
        <translation>Tslot（位时间）</translation>
    </message>
    <message>
        <source>min Tsdr (bit times)</source>
        <translation>min Tsdr（位时间）</translation>
    </message>
    <message>
        <source>max Tsdr (bit times)</source>
        <translation>max Tsdr（位时间）</translation>
    </message>
    <message>
        <source>Tset (bit times)</source>
        <translation>Tset（位时间）</translation>
    </message>
    <message>
        <source>Tqui (bit times)</source>
        <translation>Tqui（位时间）</translation>
    </message>
    <message>
        <source>Ttr (bit times)</source>
        <translation>Ttr（位时间）</translation>
    </message>
    <message>
        <source>Gateway address</source>
        <translation>网关地址</translation>
    </message>
    <message>
        <source>TCP port</source>
        <translation>TCP 端口</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>注释</translation>
    </message>
    <message>
        <source>Watchdog time (ms)</source>
        <translation>看门狗时间 (ms)</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>报警</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>分组</translation>
    </message>
    <message>
        <source>Sync and freeze</source>
        <translation>同步和冻结</translation>
    </message>
    <message>
        <source>Group %1</source>
        <translation>组 %1</translation>
    </message>
    <message>
        <source>Project name</source>
        <translation>项目名称</translation>
    </message>
    <message>
        <source>Manufacturer alarm</source>
        <translation>厂商自定义报警</translation>
    </message>
    <message>
        <source>Pull/plug alarm</source>
        <translation>插拔报警</translation>
    </message>
    <message>
        <source>Byte in module</source>
        <translation>模块内字节</translation>
    </message>
    <message>
        <source>Byte order</source>
        <translation>字节顺序</translation>
    </message>
    <message>
        <source>ABCD (high first)</source>
        <translation>ABCD（高字节在前）</translation>
    </message>
    <message>
        <source>DCBA (low first)</source>
        <translation>DCBA（低字节在前）</translation>
    </message>
    <message>
        <source>CDAB (words swapped)</source>
        <translation>CDAB（字交换）</translation>
    </message>
    <message>
        <source>BADC (bytes swapped)</source>
        <translation>BADC（字节交换）</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>比例系数</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>%1 cannot be %2. It holds %3 to %4.</source>
        <translation>%1 不能为 %2。其取值范围为 %3 到 %4。</translation>
    </message>
    <message>
        <source>The row has more cells than the header. Put text that holds the separator in quotes.</source>
        <translation>此行的单元格多于表头。含有分隔符的文本请用英文双引号括起来。</translation>
    </message>
    <message>
        <source>The row is for &quot;%1&quot;, but that slot now holds &quot;%2&quot;. Export the I/O map again.</source>
        <translation>此行针对的是“%1”，但该插槽中现在是“%2”。请重新导出 IO 数据映射。</translation>
    </message>
    <message>
        <source>%1 has no header row with the columns %2, each once. Start from an exported I/O map.</source>
        <translation>%1 缺少含有 %2 各列（每列一次）的表头行。请在导出的 IO 数据映射表的基础上编辑。</translation>
    </message>
    <message>
        <source>%1 may take %2 bit times to answer, but max Tsdr is %3. Raise it or leave it automatic.</source>
        <translation>%1 的应答可能需要 %2 个位时间，但 max Tsdr 为 %3。请将其调大，或保持自动。</translation>
    </message>
    <message>
        <source>%1 may take %2 bit times to answer, so Tslot %3 is too short. Set at least %4 or leave it automatic.</source>
        <translation>%1 的应答可能需要 %2 个位时间，因此 Tslot %3 太短。请至少设为 %4，或保持自动。</translation>
    </message>
    <message>
        <source>Tslot %1 is too short for max Tsdr %2. Set at least %3 or leave it automatic.</source>
        <translation>Tslot %1 对于 max Tsdr %2 来说太短。请至少设为 %3，或保持自动。</translation>
    </message>
    <message>
        <source>Tslot would be %1, above the limit of 16383. Choose a lower baud rate.</source>
        <translation>Tslot 将达到 %1，超过了上限 16383。请选择更低的波特率。</translation>
    </message>
    <message>
        <source>max Tsdr must be at least %1 for this Tset and Tqui. Raise it or lower them.</source>
        <translation>按当前的 Tset 和 Tqui，max Tsdr 至少应为 %1。请将其调大，或调小这两个值。</translation>
    </message>
    <message>
        <source>Ttr %1 is shorter than one bus cycle of about %2 bit times. Raise it or leave it automatic.</source>
        <translation>Ttr %1 短于一个总线周期（约 %2 个位时间）。请将其调大，或保持自动。</translation>
    </message>
    <message>
        <source>Estimated cycle time</source>
        <translation>预计总线周期</translation>
    </message>
    <message>
        <source>Longest cable segment</source>
        <translation>最大电缆段长度</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>The plant has no station at address %1.</source>
        <translation>仿真现场中没有地址为 %1 的站点。</translation>
    </message>
    <message>
        <source>Pull the station&apos;s bus connector</source>
        <translation>拔下站点的总线插头</translation>
    </message>
    <message>
        <source>Connect it again</source>
        <translation>重新接上</translation>
    </message>
    <message>
        <source>Put another device at this address</source>
        <translation>在此地址上换用其他设备</translation>
    </message>
    <message>
        <source>Set a bit of the device diagnosis</source>
        <translation>将设备诊断中的某一位置 1</translation>
    </message>
    <message>
        <source>Remove its faults and its noise, and free its inputs</source>
        <translation>清除其故障和干扰，并解除对其输入的强制</translation>
    </message>
    <message>
        <source>Destroy this share of its telegrams</source>
        <translation>按此比例破坏其报文</translation>
    </message>
    <message>
        <source>Percent</source>
        <translation>百分比</translation>
    </message>
    <message>
        <source>Hold input bytes at a value</source>
        <translation>将输入字节强制为指定值</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>偏移量</translation>
    </message>
    <message>
        <source>Let another master own the station</source>
        <translation>让其他主站占用该站点</translation>
    </message>
    <message>
        <source>Set the upgrade switch SW3</source>
        <translation>设置固件升级拨码开关 SW3</translation>
    </message>
    <message>
        <source>Switch the gateway off and on</source>
        <translation>给网关断电再上电</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a command. Try &quot;help&quot;.</source>
        <translation>“%1”不是命令。请输入“help”查看。</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>作用</translation>
    </message>
    <message>
        <source>Show the plant</source>
        <translation>显示仿真现场</translation>
    </message>
    <message>
        <source>Simulated plant</source>
        <translation>仿真现场</translation>
    </message>
    <message>
        <source>Noise (%)</source>
        <translation>干扰 (%)</translation>
    </message>
    <message>
        <source>Cannot create a simulated serial port.</source>
        <translation>无法创建仿真串口。</translation>
    </message>
    <message>
        <source>Simulated serial devices need Linux.</source>
        <translation>仿真串口设备需要 Linux。</translation>
    </message>
    <message>
        <source>Cannot listen on %1:%2. The port may be in use, or need administrator rights.</source>
        <translation>无法监听 %1:%2。该端口可能已被占用，或需要管理员权限。</translation>
    </message>
    <message>
        <source>A quotation mark opens here and never closes.</source>
        <translation>此处的引号没有闭合。</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not a whole number from %3 to %4.</source>
        <translation>%1：“%2”不是 %3 到 %4 之间的整数。</translation>
    </message>
    <message>
        <source>%1: the text is longer than %2 characters.</source>
        <translation>%1：文本超过了 %2 个字符。</translation>
    </message>
    <message>
        <source>%1: the comma in &quot;%2&quot; may mark decimals or thousands. Use a point for decimals and nothing for thousands.</source>
        <translation>%1：“%2”中的逗号既可能是小数点，也可能是千位分隔符。小数点请用“.”，且不要使用千位分隔符。</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not a number.</source>
        <translation>%1：“%2”不是数字。</translation>
    </message>
    <message>
        <source>Text encoding</source>
        <translation>文本编码</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known setting here.</source>
        <translation>“%1”不是此处可用的设置项。</translation>
    </message>
    <message>
        <source>Cannot save %1: %2. An earlier file of that name is unchanged.</source>
        <translation>无法保存 %1：%2。原有的同名文件未改变。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not hex data. Write two digits for each byte, such as 0A FF.</source>
        <translation>“%1”不是十六进制数据。每个字节请写两位，如 0A FF。</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>严重程度</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>消息</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>The XML is damaged or cut off (%1).</source>
        <translation>XML 已损坏或不完整（%1）。</translation>
    </message>
    <message>
        <source>This is another kind of file: it starts with &lt;%1&gt; instead of &lt;%2&gt;.</source>
        <translation>这是其他类型的文件：它以 &lt;%1&gt; 而不是 &lt;%2&gt; 开头。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is given twice.</source>
        <translation>“%1”出现了两次。</translation>
    </message>
    <message>
        <source>&lt;%1&gt; does not belong here.</source>
        <translation>&lt;%1&gt; 不应出现在此处。</translation>
    </message>
    <message>
        <source>&lt;%1&gt; lacks &quot;%2&quot;.</source>
        <translation>&lt;%1&gt; 缺少“%2”。</translation>
    </message>
    <message>
        <source>System language</source>
        <translation>系统语言</translation>
    </message>
    <message>
        <source>The connection is read-only, so nothing was written.</source>
        <translation>连接为只读，因此未写入任何内容。</translation>
    </message>
    <message>
        <source>The connection to %1 was lost.</source>
        <translation>与 %1 的连接已中断。</translation>
    </message>
    <message>
        <source>Register %1 lies outside the Modbus address range.</source>
        <translation>寄存器 %1 超出了 Modbus 地址范围。</translation>
    </message>
    <message>
        <source>function not supported</source>
        <translation>不支持该功能码</translation>
    </message>
    <message>
        <source>address not available</source>
        <translation>地址不可用</translation>
    </message>
    <message>
        <source>value or length not allowed</source>
        <translation>值或长度不合法</translation>
    </message>
    <message>
        <source>device failure</source>
        <translation>设备故障</translation>
    </message>
    <message>
        <source>accepted, still working</source>
        <translation>已接受，仍在处理</translation>
    </message>
    <message>
        <source>device busy</source>
        <translation>设备忙</translation>
    </message>
    <message>
        <source>request declined</source>
        <translation>请求被拒绝</translation>
    </message>
    <message>
        <source>memory parity error</source>
        <translation>存储器奇偶校验错误</translation>
    </message>
    <message>
        <source>no path through the gateway</source>
        <translation>网关路径不可用</translation>
    </message>
    <message>
        <source>no device with this unit number</source>
        <translation>没有使用此单元号的设备</translation>
    </message>
    <message>
        <source>Modbus exception %1</source>
        <translation>Modbus 异常码 %1</translation>
    </message>
    <message>
        <source>Modbus exception %1, %2</source>
        <translation>Modbus 异常码 %1，%2</translation>
    </message>
    <message>
        <source>there is no such port</source>
        <translation>该串口不存在</translation>
    </message>
    <message>
        <source>Cannot open the serial port %1: %2.</source>
        <translation>无法打开串口 %1：%2。</translation>
    </message>
    <message>
        <source>The serial port %1 cannot run at %2 bit/s. Choose a standard baud rate.</source>
        <translation>串口 %1 无法以 %2 bit/s 运行。请选择标准波特率。</translation>
    </message>
    <message>
        <source>The serial port %1 is gone. Check its cable.</source>
        <translation>串口 %1 已消失。请检查其线缆。</translation>
    </message>
    <message>
        <source>The line at %1 never falls silent. Another master may be sending.</source>
        <translation>%1 的线路始终不空闲。可能有其他主站正在发送。</translation>
    </message>
    <message>
        <source>The adapter at %1 echoes each request. Switch its echo off, or use an RS-485 adapter with automatic direction control.</source>
        <translation>%1 上的适配器会回显每条请求。请关闭其回显，或使用带自动收发控制的 RS-485 适配器。</translation>
    </message>
    <message>
        <source>Unit %1 at %2 did not answer within %3 ms.</source>
        <translation>%2 上的单元 %1 在 %3 ms 内未应答。</translation>
    </message>
    <message>
        <source>The answer of unit %1 at %2 is cut off or has a CRC error. Check baud rate, parity and wiring.</source>
        <translation>%2 上单元 %1 的应答不完整或有 CRC 校验错误。请检查波特率、校验位和接线。</translation>
    </message>
    <message>
        <source>%1 sent an answer that does not fit the request.</source>
        <translation>%1 发来的应答与请求不符。</translation>
    </message>
    <message>
        <source>Unit %1 refused the request (%2).</source>
        <translation>单元 %1 拒绝了请求（%2）。</translation>
    </message>
    <message>
        <source>Data bits</source>
        <translation>数据位</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>校验位</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>偶校验</translation>
    </message>
    <message>
        <source>Odd</source>
        <translation>奇校验</translation>
    </message>
    <message>
        <source>Stop bits</source>
        <translation>停止位</translation>
    </message>
    <message>
        <source>Modbus unit %1 is reserved. Use 0 to 247, or 255.</source>
        <translation>Modbus 单元号 %1 是保留值。请使用 0 到 247，或 255。</translation>
    </message>
    <message>
        <source>The host name is unknown. Check its spelling.</source>
        <translation>无法解析主机名。请检查拼写。</translation>
    </message>
    <message>
        <source>It refused the connection. Check the port, and that the gateway has started.</source>
        <translation>对方拒绝了连接。请检查端口，并确认网关已启动。</translation>
    </message>
    <message>
        <source>It did not answer within %1 ms. Check the address, the cable, and that this PC is in the same subnet.</source>
        <translation>对方在 %1 ms 内未应答。请检查地址和网线，并确认本机与其在同一网段。</translation>
    </message>
    <message>
        <source>There is no route to it. Check the address and this PC&apos;s network settings.</source>
        <translation>没有可到达对方的路由。请检查地址和本机的网络设置。</translation>
    </message>
    <message>
        <source>Cannot reach the gateway at %1. %2</source>
        <translation>无法访问位于 %1 的网关。%2</translation>
    </message>
    <message>
        <source>%1 refused the request for register %2 (%3).</source>
        <translation>%1 拒绝了对寄存器 %2 的请求（%3）。</translation>
    </message>
    <message>
        <source>%1 did not answer within %2 ms.</source>
        <translation>%1 在 %2 ms 内未应答。</translation>
    </message>
    <message>
        <source>was: %1</source>
        <translation>此前：%1</translation>
    </message>
    <message>
        <source>Not in the project</source>
        <translation>不在项目中</translation>
    </message>
    <message>
        <source>Masters</source>
        <translation>主站</translation>
    </message>
    <message>
        <source>PROFINET (for reference)</source>
        <translation>PROFINET（仅供参考）</translation>
    </message>
    <message>
        <source>Unusable files</source>
        <translation>无法使用的文件</translation>
    </message>
    <message>
        <source>Import device files</source>
        <translation>导入设备文件</translation>
    </message>
    <message>
        <source>Search name, order number or ident</source>
        <translation>搜索名称、订货号或 ID 号</translation>
    </message>
    <message>
        <source>By family</source>
        <translation>按设备族</translation>
    </message>
    <message>
        <source>By vendor</source>
        <translation>按厂商</translation>
    </message>
    <message>
        <source>Select a device to see its details.</source>
        <translation>选择设备以查看详情。</translation>
    </message>
    <message>
        <source>Add to the bus</source>
        <translation>添加到总线</translation>
    </message>
    <message>
        <source>Grouping</source>
        <translation>分类方式</translation>
    </message>
    <message>
        <source>Modules…</source>
        <translation>模块…</translation>
    </message>
    <message>
        <source>Reading the device files…</source>
        <translation>正在读取设备文件…</translation>
    </message>
    <message>
        <source>No match. Drop GSD files here.</source>
        <translation>没有匹配项。可将 GSD 文件拖放到此处。</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>字节数</translation>
    </message>
    <message>
        <source>Byte in slave</source>
        <translation>从站内字节</translation>
    </message>
    <message>
        <source>Byte in image</source>
        <translation>映像内字节</translation>
    </message>
    <message>
        <source>Register (from 0)</source>
        <translation>寄存器（从 0 起）</translation>
    </message>
    <message>
        <source>low</source>
        <translation>低</translation>
    </message>
    <message>
        <source>high</source>
        <translation>高</translation>
    </message>
    <message>
        <source>There are no frames while the project has errors. See Problems.</source>
        <translation>项目有错误时不会生成配置帧。请查看“问题”。</translation>
    </message>
    <message>
        <source>Add slaves with inputs or outputs to see their Modbus registers.</source>
        <translation>添加带输入或输出的从站后，即可查看其 Modbus 寄存器。</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>导出 CSV…</translation>
    </message>
    <message>
        <source>Paste the bytes above.</source>
        <translation>请在上方粘贴字节数据。</translation>
    </message>
    <message>
        <source>Projects</source>
        <translation>项目文件</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has changes that are not saved.</source>
        <translation>“%1”有尚未保存的更改。</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>放弃更改</translation>
    </message>
    <message>
        <source>Open project</source>
        <translation>打开项目</translation>
    </message>
    <message>
        <source>Compare with a project</source>
        <translation>与其他项目比较</translation>
    </message>
    <message>
        <source>From %1 to the open project</source>
        <translation>从 %1 到当前项目的变化</translation>
    </message>
    <message>
        <source>The program ended before the changes to &quot;%1&quot; were saved. A copy of them was kept.</source>
        <translation>程序在“%1”的更改保存之前就已退出。这些更改留有一份副本。</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>新建项目</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Change setting</source>
        <translation>修改设置</translation>
    </message>
    <message>
        <source>All automatic</source>
        <translation>全部自动</translation>
    </message>
    <message>
        <source>%1, ident %2, %3. Watchdog as sent: %4.</source>
        <translation>%1，ID 号 %2，%3。实际下发的看门狗设置：%4。</translation>
    </message>
    <message>
        <source>DP-V1 alarms</source>
        <translation>DP-V1 报警</translation>
    </message>
    <message>
        <source>Paste slave</source>
        <translation>粘贴从站</translation>
    </message>
    <message>
        <source>Copy a slave first.</source>
        <translation>请先复制一个从站。</translation>
    </message>
    <message>
        <source>Remove slave</source>
        <translation>删除从站</translation>
    </message>
    <message>
        <source>Replace GSD</source>
        <translation>替换 GSD</translation>
    </message>
    <message>
        <source>What did not carry over (Undo brings it back)</source>
        <translation>未能保留的内容（可用“撤销”恢复）</translation>
    </message>
    <message>
        <source>Further folders</source>
        <translation>附加目录</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>添加…</translation>
    </message>
    <message>
        <source>Catalog settings</source>
        <translation>设备目录设置</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>Cut slave</source>
        <translation>剪切从站</translation>
    </message>
    <message>
        <source>Copy slave</source>
        <translation>复制从站</translation>
    </message>
    <message>
        <source>Duplicate slave</source>
        <translation>创建从站副本</translation>
    </message>
    <message>
        <source>Replace GSD…</source>
        <translation>替换 GSD…</translation>
    </message>
    <message>
        <source>Import device files…</source>
        <translation>导入设备文件…</translation>
    </message>
    <message>
        <source>Import a folder…</source>
        <translation>导入目录…</translation>
    </message>
    <message>
        <source>Open the GSD folder</source>
        <translation>打开 GSD 目录</translation>
    </message>
    <message>
        <source>Reread GSD files</source>
        <translation>重读 GSD</translation>
    </message>
    <message>
        <source>Catalog settings…</source>
        <translation>设备目录设置…</translation>
    </message>
    <message>
        <source>Available modules</source>
        <translation>可用模块</translation>
    </message>
    <message>
        <source>No module matches.</source>
        <translation>没有匹配的模块。</translation>
    </message>
    <message>
        <source>Search modules</source>
        <translation>搜索模块</translation>
    </message>
    <message>
        <source>Remove module</source>
        <translation>删除模块</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>上移</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>下移</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>插入</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Replace module</source>
        <translation>替换模块</translation>
    </message>
    <message>
        <source>Select a slot first.</source>
        <translation>请先选择插槽。</translation>
    </message>
    <message>
        <source>Select one of the available modules first.</source>
        <translation>请先选择一个可用模块。</translation>
    </message>
    <message>
        <source>Add module</source>
        <translation>添加模块</translation>
    </message>
    <message>
        <source>Move module</source>
        <translation>移动模块</translation>
    </message>
    <message>
        <source>Resulting bytes</source>
        <translation>生成的字节</translation>
    </message>
    <message>
        <source>Change parameter</source>
        <translation>修改参数</translation>
    </message>
    <message>
        <source>PROFIsafe: this tool is not safety-certified. F_Par_CRC is computed.</source>
        <translation>PROFIsafe：本工具未经安全认证。F_Par_CRC 由程序计算。</translation>
    </message>
    <message>
        <source>The GSD names no parameters here. The device&apos;s manual tells what the bytes mean.</source>
        <translation>GSD 未在此处定义参数。各字节的含义请查阅设备手册。</translation>
    </message>
    <message>
        <source>Five slaves on a simulated board, live at once.</source>
        <translation>仿真板卡带五个从站，打开即在线运行。</translation>
    </message>
    <message>
        <source>Configure a master and its slaves from GSD files.</source>
        <translation>用 GSD 文件配置主站及其从站。</translation>
    </message>
    <message>
        <source>Go on with a saved project.</source>
        <translation>继续处理已保存的项目。</translation>
    </message>
    <message>
        <source>Look at a bus</source>
        <translation>查看总线</translation>
    </message>
    <message>
        <source>Connect to a gateway without a project.</source>
        <translation>无需项目，直接连接网关。</translation>
    </message>
    <message>
        <source>Projects that you save appear here.</source>
        <translation>保存过的项目会显示在此处。</translation>
    </message>
    <message>
        <source>Put packages into the firmware folder, or browse for one.</source>
        <translation>请将固件包放入固件目录，或浏览选择一个。</translation>
    </message>
    <message>
        <source>By command (SYS_CTRL)</source>
        <translation>通过命令 (SYS_CTRL)</translation>
    </message>
    <message>
        <source>I have read this, and the plant may stop</source>
        <translation>我已阅读以上内容，并确认现场设备可以停机</translation>
    </message>
    <message>
        <source>Firmware upgrade of %1</source>
        <translation>%1 的固件升级</translation>
    </message>
    <message>
        <source>Upgrade</source>
        <translation>升级</translation>
    </message>
    <message>
        <source>Firmware upgrade</source>
        <translation>固件升级</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>浏览…</translation>
    </message>
    <message>
        <source>Open the firmware folder</source>
        <translation>打开固件目录</translation>
    </message>
    <message>
        <source>Choose the firmware</source>
        <translation>选择固件</translation>
    </message>
    <message>
        <source>Checks before the first write</source>
        <translation>首次写入前的检查</translation>
    </message>
    <message>
        <source>Enter the boot firmware</source>
        <translation>进入引导固件</translation>
    </message>
    <message>
        <source>Installed</source>
        <translation>已安装</translation>
    </message>
    <message>
        <source>%1 kB/s, about %2 s left</source>
        <translation>%1 kB/s，约剩 %2 s</translation>
    </message>
    <message>
        <source>Clear all slave counters</source>
        <translation>清零所有从站计数器</translation>
    </message>
    <message>
        <source>Connect to see the stations. An offline master sees none.</source>
        <translation>连接后可查看站点。主站离线时看不到任何站点。</translation>
    </message>
    <message>
        <source>Outputs on</source>
        <translation>使能输出</translation>
    </message>
    <message>
        <source>Outputs off</source>
        <translation>禁止输出</translation>
    </message>
    <message>
        <source>Connect to a gateway to see this.</source>
        <translation>连接网关后可查看此内容。</translation>
    </message>
    <message>
        <source>Clear error counters</source>
        <translation>清零错误计数器</translation>
    </message>
    <message>
        <source>Set clock from this PC</source>
        <translation>按本机时间校时</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>读取</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>写入</translation>
    </message>
    <message>
        <source>Write, then read</source>
        <translation>写入后读取</translation>
    </message>
    <message>
        <source>Read I&amp;&amp;M0</source>
        <translation>读取 I&amp;&amp;M0</translation>
    </message>
    <message>
        <source>%1: station %2, slot %3, index %4, class %5</source>
        <translation>%1：站点 %2，插槽 %3，索引 %4，C%5</translation>
    </message>
    <message>
        <source>Hex bytes to write</source>
        <translation>要写入的十六进制字节</translation>
    </message>
    <message>
        <source>History</source>
        <translation>历史记录</translation>
    </message>
    <message>
        <source>Choose slot and index, then read or write. Each request is listed here.</source>
        <translation>选择插槽和索引，然后读取或写入。每条请求都会列在此处。</translation>
    </message>
    <message>
        <source>Bits 7…0</source>
        <translation>位 7…0</translation>
    </message>
    <message>
        <source>Open the project that the board runs: only it tells which byte is whose.</source>
        <translation>请打开板卡正在运行的项目：只有它能说明各字节属于哪个从站。</translation>
    </message>
    <message>
        <source>The master is not in Operate, so these outputs do not reach the slave.</source>
        <translation>主站未处于运行 (Operate) 状态，因此这些输出不会送达从站。</translation>
    </message>
    <message>
        <source>Enter one byte: two hex digits, or eight bits.</source>
        <translation>请输入一个字节：两位十六进制数或八位二进制数。</translation>
    </message>
    <message>
        <source>Writing outputs</source>
        <translation>正在写入输出</translation>
    </message>
    <message>
        <source>The outputs are written and read back.</source>
        <translation>输出已写入并已回读。</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>数据下发</translation>
    </message>
    <message>
        <source>No live inputs</source>
        <translation>无实时输入</translation>
    </message>
    <message>
        <source>No outputs</source>
        <translation>无输出</translation>
    </message>
    <message>
        <source>Empty the list</source>
        <translation>清空列表</translation>
    </message>
    <message>
        <source>Read from %1 at %2.</source>
        <translation>于 %2 从 %1 读取。</translation>
    </message>
    <message>
        <source>No entries. Connect and press Read, or widen the filter.</source>
        <translation>没有条目。请连接后点击“读取”，或放宽过滤条件。</translation>
    </message>
    <message>
        <source>Faults and state changes appear here as they come and go.</source>
        <translation>故障和状态变化在发生和消失时会显示在此处。</translation>
    </message>
    <message>
        <source>Switch Capture on to see each Modbus request and pipe frame.</source>
        <translation>启用“捕获”后可查看每条 Modbus 请求和管道帧。</translation>
    </message>
    <message>
        <source>Capture</source>
        <translation>捕获</translation>
    </message>
    <message>
        <source>Connect and press Read. Type part of a name to read fewer.</source>
        <translation>请连接后点击“读取”。输入名称的一部分可缩小读取范围。</translation>
    </message>
    <message>
        <source>Select a row first.</source>
        <translation>请先选择一行。</translation>
    </message>
    <message>
        <source>Enter the gateway&apos;s address. A new one has %1.</source>
        <translation>请输入网关的地址。新网关的地址为 %1。</translation>
    </message>
    <message>
        <source>Poll interval (ms)</source>
        <translation>轮询间隔 (ms)</translation>
    </message>
    <message>
        <source>Read-only: refuse every write</source>
        <translation>只读：拒绝一切写操作</translation>
    </message>
    <message>
        <source>%1 on a new gateway</source>
        <translation>新网关为 %1</translation>
    </message>
    <message>
        <source>built-in</source>
        <translation>内置</translation>
    </message>
    <message>
        <source>Choose a profile…</source>
        <translation>选择映射配置…</translation>
    </message>
    <message>
        <source>A simulated board with this project&apos;s devices</source>
        <translation>带有此项目设备的仿真板卡</translation>
    </message>
    <message>
        <source>A gateway over Modbus/TCP</source>
        <translation>通过 Modbus/TCP 连接的网关</translation>
    </message>
    <message>
        <source>Connection settings</source>
        <translation>访问参数设置</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Another command is still running. Wait for it, or cancel it in the status bar.</source>
        <translation>另一条命令仍在执行。请等待其完成，或在状态栏中取消。</translation>
    </message>
    <message>
        <source>The configuration is downloaded and verified.</source>
        <translation>配置已下载并通过校验。</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>下载</translation>
    </message>
    <message>
        <source>Take the ident number from a device…</source>
        <translation>从设备获取 ID 号…</translation>
    </message>
    <message>
        <source>For devices without address switches. Connect new devices one at a time, since they share the factory address.</source>
        <translation>用于没有地址拨码开关的设备。新设备的出厂地址相同，请一次只接入一台。</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>探测</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>已保存 %1。</translation>
    </message>
    <message>
        <source>%1: done.</source>
        <translation>%1：已完成。</translation>
    </message>
    <message>
        <source>Swap a module…</source>
        <translation>更换模块…</translation>
    </message>
    <message>
        <source>Channel fault…</source>
        <translation>通道故障…</translation>
    </message>
    <message>
        <source>Device fault…</source>
        <translation>设备故障…</translation>
    </message>
    <message>
        <source>Line noise…</source>
        <translation>线路干扰…</translation>
    </message>
    <message>
        <source>Set an input…</source>
        <translation>设置输入…</translation>
    </message>
    <message>
        <source>Other device…</source>
        <translation>其他设备…</translation>
    </message>
    <message>
        <source>Other master…</source>
        <translation>其他主站…</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>修复</translation>
    </message>
    <message>
        <source>Switch SW3</source>
        <translation>拨码开关 SW3</translation>
    </message>
    <message>
        <source>Plant follows each download</source>
        <translation>仿真现场随每次下载更新</translation>
    </message>
    <message>
        <source>Cycle the power</source>
        <translation>重新上电</translation>
    </message>
    <message>
        <source>Open the demo, or simulate your project, to unplug slaves and raise faults here.</source>
        <translation>打开演示系统或仿真您的项目后，可在此处拔下从站和触发故障。</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Read-only</source>
        <translation>只读</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>未连接</translation>
    </message>
    <message>
        <source>≠ The board does not run this project. %1</source>
        <translation>≠ 板卡运行的不是此项目。%1</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>所有文件</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>Check against a GSDML…</source>
        <translation>对照 GSDML 核对…</translation>
    </message>
    <message>
        <source>Reset the card</source>
        <translation>复位 PN 板卡</translation>
    </message>
    <message>
        <source>PLC leaves</source>
        <translation>PLC 断开</translation>
    </message>
    <message>
        <source>PLC returns</source>
        <translation>PLC 恢复</translation>
    </message>
    <message>
        <source>%1: vendor ID %2, device ID %3</source>
        <translation>%1：厂商 ID %2，设备 ID %3</translation>
    </message>
    <message>
        <source>Stop the bench</source>
        <translation>停止测试台</translation>
    </message>
    <message>
        <source>Start the bench</source>
        <translation>启动测试台</translation>
    </message>
    <message>
        <source>The PC stands in for the microcontroller on the card&apos;s UART. Choose a port, enter the identity, and start.</source>
        <translation>本机代替用户 MCU 连接 PN 板卡的 UART。请选择串口，输入设备标识，然后启动。</translation>
    </message>
    <message>
        <source>The slots appear once the PLC has sent its configuration. Then double-click inputs to change them.</source>
        <translation>PLC 下发配置后才会显示插槽。之后双击输入即可修改。</translation>
    </message>
    <message>
        <source>Data items</source>
        <translation>数据项</translation>
    </message>
    <message>
        <source>Generate GSDML and C header…</source>
        <translation>生成 GSDML 和 C 头文件…</translation>
    </message>
    <message>
        <source>Select a module, then add.</source>
        <translation>请先选择模块，再添加。</translation>
    </message>
    <message>
        <source>No problems. The product fits the card.</source>
        <translation>没有问题。该产品符合 PN 板卡的限制。</translation>
    </message>
    <message>
        <source>Choose a serial port first.</source>
        <translation>请先选择串口。</translation>
    </message>
    <message>
        <source>Stop the trial</source>
        <translation>停止试运行</translation>
    </message>
    <message>
        <source>Start the trial</source>
        <translation>开始试运行</translation>
    </message>
    <message>
        <source>Value to write</source>
        <translation>待写入值</translation>
    </message>
    <message>
        <source>USB monitor</source>
        <translation>USB 监测</translation>
    </message>
    <message>
        <source>Connect the gateway&apos;s USB port, set control bit 2 in the PLC, and listen.</source>
        <translation>连接网关的 USB 口，在 PLC 中将控制字第 2 位置 1，然后开始监听。</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>监听</translation>
    </message>
    <message>
        <source>Add a slot for each Modbus request or area, then double-click a cell to change it.</source>
        <translation>为每条 Modbus 请求或每个数据区添加一个插槽，然后双击单元格进行修改。</translation>
    </message>
    <message>
        <source>Try it from this PC</source>
        <translation>本机试运行</translation>
    </message>
    <message>
        <source>No problems. The plan fits the gateway.</source>
        <translation>没有问题。该方案符合网关的限制。</translation>
    </message>
    <message>
        <source>Status bytes (I), in hex</source>
        <translation>状态字 (I)，十六进制</translation>
    </message>
    <message>
        <source>Control bytes (Q), in hex</source>
        <translation>控制字 (Q)，十六进制</translation>
    </message>
    <message>
        <source>Enter the head&apos;s bytes as the PLC&apos;s watch table shows them.</source>
        <translation>请按 PLC 监控表中显示的内容输入头模块的字节。</translation>
    </message>
    <message>
        <source>Add slave</source>
        <translation>添加从站</translation>
    </message>
    <message>
        <source>Select a slave first.</source>
        <translation>请先选择从站。</translation>
    </message>
    <message>
        <source>The link is down, so the command was not sent.</source>
        <translation>连接已中断，因此命令未发送。</translation>
    </message>
    <message>
        <source>The connection was closed during &quot;%1&quot;, so the board may be left half way. Connect and repeat it.</source>
        <translation>连接在“%1”期间被关闭，板卡可能停在操作未完成的状态。请连接后重新执行。</translation>
    </message>
    <message>
        <source>Not live: these values are %1 s old.</source>
        <translation>非实时：这些是 %1 s 前的值。</translation>
    </message>
    <message>
        <source>Reconnecting.</source>
        <translation>正在重新连接。</translation>
    </message>
    <message>
        <source>Connect to a gateway first.</source>
        <translation>请先连接网关。</translation>
    </message>
    <message>
        <source>Search, then tick what to follow</source>
        <translation>搜索并勾选要跟踪的通道</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>通道列表</translation>
    </message>
    <message>
        <source>Own scales</source>
        <translation>独立刻度</translation>
    </message>
    <message>
        <source>Events…</source>
        <translation>事件列表…</translation>
    </message>
    <message>
        <source>Back to live</source>
        <translation>返回实时</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>停止记录</translation>
    </message>
    <message>
        <source>Record…</source>
        <translation>开始记录…</translation>
    </message>
    <message>
        <source>Recording of &quot;%1&quot; from %2, not live.</source>
        <translation>“%1”在 %2 的记录，非实时数据。</translation>
    </message>
    <message>
        <source>Firmware %1 will be replaced by %2.</source>
        <translation>固件 %1 将被替换为 %2。</translation>
    </message>
    <message>
        <source>A folder other than the user&apos;s own</source>
        <translation>使用其他文件夹，而不是用户自己的文件夹</translation>
    </message>
    <message>
        <source>An address other than 127.0.0.1</source>
        <translation>使用 127.0.0.1 以外的地址</translation>
    </message>
    <message>
        <source>It would be recognised with this line in the profile: %1</source>
        <translation>在网关映射配置中使用此行即可识别它：%1</translation>
    </message>
    <message>
        <source>%1, at register %2</source>
        <translation>%1，位于寄存器 %2</translation>
    </message>
    <message>
        <source>read only</source>
        <translation>只读</translation>
    </message>
    <message>
        <source>it is not a serial port, or does not take this parity or character size</source>
        <translation>它不是串口，或不支持此校验方式或字符长度</translation>
    </message>
    <message>
        <source>Register byte</source>
        <translation>寄存器字节</translation>
    </message>
    <message>
        <source>To install</source>
        <translation>待安装</translation>
    </message>
    <message>
        <source>Start local configuration</source>
        <translation>以本地配置启动</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>新值</translation>
    </message>
    <message>
        <source>YYYY-MM-DD hh:mm</source>
        <translation>YYYY-MM-DD hh:mm</translation>
    </message>
    <message>
        <source>Include polling</source>
        <translation>包括轮询</translation>
    </message>
    <message>
        <source>Recording to a file</source>
        <translation>正在记录</translation>
    </message>
    <message>
        <source>docs/README.md</source>
        <translation>docs/zh/README.md</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>后退</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目录</translation>
    </message>
    <message>
        <source>User manual</source>
        <translation>用户手册</translation>
    </message>
    <message>
        <source>--out would overwrite %1. Choose another name.</source>
        <translation>--out 会覆盖 %1。请换一个名称。</translation>
    </message>
    <message>
        <source>unconfirmed</source>
        <translation>未确认</translation>
    </message>
    <message>
        <source>--%1 applies in master mode only.</source>
        <translation>--%1 仅适用于主站模式。</translation>
    </message>
    <message>
        <source>The plan has no slots.</source>
        <translation>该方案没有插槽。</translation>
    </message>
    <message>
        <source>Give --status, --control, or both.</source>
        <translation>请给出 --status、--control 或两者。</translation>
    </message>
    <message>
        <source>The copy leaves the groups that it cannot join in this project.</source>
        <translation>副本已退出它在本项目中无法加入的分组。</translation>
    </message>
    <message>
        <source>If its stored configuration has AUTO RUN, the master then goes to Operate by itself, and machines may move.</source>
        <translation>如果已保存的配置启用了 AUTO RUN，主站随后会自动进入运行 (Operate)，机器可能动作。</translation>
    </message>
    <message>
        <source>The command may have run. Check the master&apos;s state.</source>
        <translation>命令可能已经执行。请检查主站状态。</translation>
    </message>
    <message>
        <source>The last download to the board did not finish.</source>
        <translation>上一次向板卡的下载未完成。</translation>
    </message>
    <message>
        <source>The outputs are stored on the board. They take effect as soon as the master is in Operate and the station exchanges data.</source>
        <translation>输出已保存在板卡上。一旦主站处于运行 (Operate) 且该站点进入数据交换，输出就会生效。</translation>
    </message>
    <message>
        <source>The slaves&apos; modules or parameters differ from those last downloaded.</source>
        <translation>从站的模块或参数与上次下载的不同。</translation>
    </message>
    <message>
        <source>These stations have no watchdog, so their outputs may STAY ON: %1.</source>
        <translation>以下站点未启用看门狗，其输出可能保持接通：%1。</translation>
    </message>
    <message>
        <source>No fault was found.</source>
        <translation>未发现故障。</translation>
    </message>
    <message>
        <source>Old diagnosis</source>
        <translation>历史诊断</translation>
    </message>
    <message>
        <source>Check at the device whether this still holds.</source>
        <translation>请到设备处确认该故障是否仍然存在。</translation>
    </message>
    <message>
        <source>The version is unchanged, so nothing shows that the raw image was taken.</source>
        <translation>版本号未变，因此无法确认原始映像已被接受。</translation>
    </message>
    <message>
        <source>The upgrade ends with a restart.</source>
        <translation>升级结束时板卡会重启。</translation>
    </message>
    <message>
        <source>Several modules are named &quot;%1&quot;, such as #%2 (%3) and #%4 (%5). Give the number.</source>
        <translation>有多个模块名为“%1”，例如 #%2（%3）和 #%4（%5）。请给出编号。</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is both a text and a number. Write %3 for the text, or %4 for the number.</source>
        <translation>%1：“%2”既是文本又是数值。要选该文本请写 %3，要选该数值请写 %4。</translation>
    </message>
    <message>
        <source>The GSD names no parameters here. Set the bytes with --hex.</source>
        <translation>GSD 在此处未定义参数。请用 --hex 设置字节。</translation>
    </message>
    <message>
        <source>This EndModule ends no module. If its Module line is mistyped, the module&apos;s parameters count as the station&apos;s.</source>
        <translation>此 EndModule 没有对应的模块。如果其 Module 行拼写有误，该模块的参数会被当作站点的参数。</translation>
    </message>
    <message>
        <source>The card was started with vendor ID %1, device ID %2 and device type %3. It takes an identity only once: reset it.</source>
        <translation>该卡已用厂商 ID %1、设备 ID %2 和设备类型 %3 启动。它只接受一次标识，请将其复位。</translation>
    </message>
    <message>
        <source>It runs past the last PLC address.</source>
        <translation>它超出了最后一个 PLC 地址。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has minimum %2, default %3 and maximum %4. They must be in that order, within %5 to %6.</source>
        <translation>“%1”的最小值为 %2，默认值为 %3，最大值为 %4。三者必须依次不减，且在 %5 至 %6 之间。</translation>
    </message>
    <message>
        <source>It needs an ident number of its own, from 2 on.</source>
        <translation>它需要一个不重复的 ID 号，且不小于 2。</translation>
    </message>
    <message>
        <source>wrong answer</source>
        <translation>应答不符</translation>
    </message>
    <message>
        <source>DP-V1 needs three status bytes. Enter all three, or switch it off.</source>
        <translation>DP-V1 需要三个状态字节。请输入全部三个字节，或关闭 DP-V1。</translation>
    </message>
    <message>
        <source>%1: F_Dest_Add %2 is used twice. Give each PROFIsafe module its own.</source>
        <translation>%1：F_Dest_Add %2 重复。请为每个 PROFIsafe 模块分配不同的地址。</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; moves from slot %3 to slot %4.</source>
        <translation>%1：“%2”从插槽 %3 移到插槽 %4。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is empty.</source>
        <translation>“%1”列为空。</translation>
    </message>
    <message>
        <source>access is denied; close other programs that use it, or on Linux join the group &quot;dialout&quot;</source>
        <translation>访问被拒绝；请关闭正在使用它的其他程序，或在 Linux 上加入“dialout”组</translation>
    </message>
    <message>
        <source>It may be a late one: allow a longer time-out.</source>
        <translation>这可能是迟到的应答，请延长超时时间。</translation>
    </message>
    <message>
        <source>%1 was changed by another program since it was opened here.</source>
        <translation>%1 在此处打开之后已被其他程序修改。</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>覆盖</translation>
    </message>
    <message>
        <source>It dates from %1.</source>
        <translation>副本的时间为 %1。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a gateway in the form HOST or HOST:PORT.</source>
        <translation>“%1”不是 HOST 或 HOST:PORT 形式的网关地址。</translation>
    </message>
    <message>
        <source>Alarms need DP-V1, which is off. Switch it on, or switch the alarms off.</source>
        <translation>报警需要 DP-V1，而它已关闭。请启用 DP-V1，或关闭报警。</translation>
    </message>
    <message>
        <source>For its names and texts, add: --project &quot;%1&quot;</source>
        <translation>如需其中的名称和文本，请加上：--project &quot;%1&quot;</translation>
    </message>
    <message>
        <source>Set a running master to Stop first</source>
        <translation>先将运行中的主站置为 Stop</translation>
    </message>
    <message>
        <source>The settings are written.</source>
        <translation>设置已写入。</translation>
    </message>
    <message>
        <source>If its program fits this project, add --with-controller.</source>
        <translation>如果其程序与本项目相符，请加上 --with-controller。</translation>
    </message>
    <message>
        <source>Start the master although another client writes the outputs</source>
        <translation>即使有其他客户端在写输出，也启动主站</translation>
    </message>
    <message>
        <source>The projects that this PC has downloaded to a board</source>
        <translation>本机曾下载到板卡的项目</translation>
    </message>
    <message>
        <source>List them, newest first</source>
        <translation>按从新到旧列出</translation>
    </message>
    <message>
        <source>Save one as a project</source>
        <translation>将其中一个另存为项目</translation>
    </message>
    <message>
        <source>Its number in the list; 1 is the newest</source>
        <translation>在列表中的序号；1 为最新</translation>
    </message>
    <message>
        <source>Delete them</source>
        <translation>删除这些记录</translation>
    </message>
    <message>
        <source>Board hangs</source>
        <translation>板卡无响应</translation>
    </message>
    <message>
        <source>Not marked as confirmed: %1.</source>
        <translation>未标记为已确认：%1。</translation>
    </message>
    <message>
        <source>The last word of the board&apos;s DEVICE_ID</source>
        <translation>板卡 DEVICE_ID 的最后一个字</translation>
    </message>
    <message>
        <source>Take the worst reading of the manual everywhere</source>
        <translation>所有方面都按手册最不利的解释模拟</translation>
    </message>
    <message>
        <source>Remembered downloads…</source>
        <translation>下载记录…</translation>
    </message>
    <message>
        <source>The board&apos;s processor stands still</source>
        <translation>板卡处理器停止运行</translation>
    </message>
    <message>
        <source>The diagnosis is longer than the GSD&apos;s Max_Diag_Data_Len, so a part is missing</source>
        <translation>诊断长度超过 GSD 的 Max_Diag_Data_Len，部分内容丢失</translation>
    </message>
    <message>
        <source>The station&apos;s ident number is not the configured one</source>
        <translation>站点的 ID 号与配置不符</translation>
    </message>
    <message>
        <source>The station refuses its parameters or its configuration</source>
        <translation>站点拒绝其参数或配置</translation>
    </message>
    <message>
        <source>Sent during data exchange</source>
        <translation>在数据交换期间发出</translation>
    </message>
    <message>
        <source>The replies do not agree with the registers of station %1, so they may be another client&apos;s. The live list has the counters from the registers.</source>
        <translation>应答与站点 %1 的寄存器不一致，可能属于其他客户端。站点状态列表中有取自寄存器的计数。</translation>
    </message>
    <message>
        <source>Checking that nobody else writes the outputs</source>
        <translation>正在检查是否有其他客户端写输出</translation>
    </message>
    <message>
        <source>Another client, such as a PLC, writes the outputs (register %1), and their layout is not known to be unchanged. Its values could reach other modules, so the master was not started and the download is unfinished. Stop that client and download again.</source>
        <translation>其他客户端（如 PLC）正在写输出（寄存器 %1），且无法确认输出布局未变。其数值可能送到别的模块，因此未启动主站，下载尚未完成。请停止该客户端后重新下载。</translation>
    </message>
    <message>
        <source>The board still shows its acceptance of the earlier configuration, which proves nothing, and the master does not start.</source>
        <translation>板卡仍显示对上一次配置的接受状态，这不能说明问题，且主站没有启动。</translation>
    </message>
    <message>
        <source>This PC could not keep its copy of the download. %1</source>
        <translation>本机未能保存此次下载的副本。%1</translation>
    </message>
    <message>
        <source>The master is offline.</source>
        <translation>主站处于离线状态。</translation>
    </message>
    <message>
        <source>Waiting for station %1, which may take %2 ms</source>
        <translation>正在等待站点 %1，最长可能需要 %2 ms</translation>
    </message>
    <message>
        <source>Another client may have taken it. For a slow device, name the project, so that its GSD&apos;s time-out applies.</source>
        <translation>应答可能已被其他客户端取走。对于较慢的设备，请指定项目，以采用其 GSD 中的超时时间。</translation>
    </message>
    <message>
        <source>The board serves station %1, which is not in the project.</source>
        <translation>板卡正在访问站点 %1，但项目中没有该站点。</translation>
    </message>
    <message>
        <source>This PC downloaded other modules or parameters to this board on %1. If another PC has downloaded since, forget the remembered downloads.</source>
        <translation>本机于 %1 向此板卡下载的模块或参数与本项目不同。如果此后有其他电脑下载过，请清除下载记录。</translation>
    </message>
    <message>
        <source>The group command failed. The master must be in Operate or Clear, and the group must have that mode.</source>
        <translation>组命令失败。主站须处于 Operate 或 Clear，且该组须启用相应模式。</translation>
    </message>
    <message>
        <source>Cycle its power.</source>
        <translation>请将其断电重启。</translation>
    </message>
    <message>
        <source>Another client, such as a PLC, may be commanding it.</source>
        <translation>可能有其他客户端（如 PLC）在控制它。</translation>
    </message>
    <message>
        <source>The board does not show whether AUTO RUN is on, which would take the master from Clear straight to Operate. Choose Stop instead.</source>
        <translation>板卡不显示 AUTO RUN 是否开启；若开启，主站会从 Clear 直接进入 Operate。请改选 Stop。</translation>
    </message>
    <message>
        <source>With AUTO RUN on, the master would go from Clear straight to Operate. Choose Stop instead, or download the project with AUTO RUN off.</source>
        <translation>AUTO RUN 开启时，主站会从 Clear 直接进入 Operate。请改选 Stop，或关闭 AUTO RUN 后下载项目。</translation>
    </message>
    <message>
        <source>The stop is not confirmed, so the plant may still be running.</source>
        <translation>停止未得到确认，现场可能仍在运行。</translation>
    </message>
    <message>
        <source>The board&apos;s processor stands still: its clock and its access counter do not move.</source>
        <translation>板卡处理器停止运行：其时钟和访问计数均不变化。</translation>
    </message>
    <message>
        <source>If it stays offline, check that the gateway&apos;s offline switch is off.</source>
        <translation>如果一直离线，请检查网关的“离线模式”拨码是否已关闭。</translation>
    </message>
    <message>
        <source>This master is the backup: the primary one drives the outputs, and nothing sent here reaches them.</source>
        <translation>本主站为备用主站：输出由主用主站驱动，发往这里的内容不会到达输出。</translation>
    </message>
    <message>
        <source>This master is in the redundancy error state, and nothing sent here reaches the outputs.</source>
        <translation>本主站处于冗余错误状态，发往这里的内容不会到达输出。</translation>
    </message>
    <message>
        <source>The gateway reads at most %1 registers. Put this line into the profile: %2</source>
        <translation>网关单次最多读取 %1 个寄存器。请将此行写入映射配置：%2</translation>
    </message>
    <message>
        <source>Places in the process image</source>
        <translation>过程映像中的位置</translation>
    </message>
    <message>
        <source>confirmed</source>
        <translation>已确认</translation>
    </message>
    <message>
        <source>The profile says so.</source>
        <translation>映射配置中已标记。</translation>
    </message>
    <message>
        <source>This needs a write.</source>
        <translation>需要写操作才能确认。</translation>
    </message>
    <message>
        <source>The outputs are stored on the board.</source>
        <translation>输出已存入板卡。</translation>
    </message>
    <message>
        <source>The board does not show its own address, which may be %1. Name its project, or choose another.</source>
        <translation>板卡不显示自身地址，而该地址可能就是 %1。请指定其项目，或另选地址。</translation>
    </message>
    <message>
        <source>The master stays in Stop until you choose Run.</source>
        <translation>主站将保持 Stop，直到您选择“运行”。</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>距今</translation>
    </message>
    <message>
        <source>Station %1</source>
        <translation>站点 %1</translation>
    </message>
    <message>
        <source>%1 (second byte)</source>
        <translation>%1（第二个字节）</translation>
    </message>
    <message>
        <source>%1, slots %2 to %3</source>
        <translation>%1，插槽 %2 至 %3</translation>
    </message>
    <message>
        <source>%1: the outputs at register %2 are removed.</source>
        <translation>%1：寄存器 %2 处的输出被删除。</translation>
    </message>
    <message>
        <source>%1: the inputs at register %2 are removed.</source>
        <translation>%1：寄存器 %2 处的输入被删除。</translation>
    </message>
    <message>
        <source>%1: the outputs move from register %2 to %3.</source>
        <translation>%1：输出从寄存器 %2 移到 %3。</translation>
    </message>
    <message>
        <source>%1: the inputs move from register %2 to %3.</source>
        <translation>%1：输入从寄存器 %2 移到 %3。</translation>
    </message>
    <message>
        <source>Registers move. A PLC that uses them must be adapted.</source>
        <translation>寄存器位置有变动。使用这些寄存器的 PLC 必须相应修改。</translation>
    </message>
    <message>
        <source>This PC does not know which modules the board runs, so any register that a PLC uses may move.</source>
        <translation>本机不知道板卡正在运行哪些模块，PLC 使用的任何寄存器都可能移动。</translation>
    </message>
    <message>
        <source>No register moves.</source>
        <translation>寄存器位置不变。</translation>
    </message>
    <message>
        <source>No register of this PC&apos;s last download moves.</source>
        <translation>与本机上次下载相比，寄存器位置不变。</translation>
    </message>
    <message>
        <source>Remembered downloads</source>
        <translation>下载记录</translation>
    </message>
    <message>
        <source>This PC downloaded the project &quot;%1&quot; to this board on %2.</source>
        <translation>本机于 %2 向此板卡下载了项目“%1”。</translation>
    </message>
    <message>
        <source>This PC&apos;s copies of the projects that it downloaded to this board are deleted. The board stays as it is.</source>
        <translation>将删除本机保存的、曾下载到此板卡的项目副本。板卡不受影响。</translation>
    </message>
    <message>
        <source>The station exchanges data. It reported %2 ago, and a later diagnosis may have been missed: %1.</source>
        <translation>站点正在交换数据。它在 %2前报告过以下内容，其后的诊断可能已错过：%1。</translation>
    </message>
    <message>
        <source>The station exchanges data, and reported %2 ago: %1.</source>
        <translation>站点正在交换数据，并在 %2前报告：%1。</translation>
    </message>
    <message>
        <source>The station is owned by another master.</source>
        <translation>站点被其他主站占用。</translation>
    </message>
    <message>
        <source>The station answers, but has not reached data exchange (%1), and no reason has been seen.</source>
        <translation>站点有应答，但尚未进入数据交换（%1），也未见到原因。</translation>
    </message>
    <message>
        <source>The station answers, but has not reached data exchange (%1). It reported: %2.</source>
        <translation>站点有应答，但尚未进入数据交换（%1）。它报告：%2。</translation>
    </message>
    <message>
        <source>Nothing is known of this station.</source>
        <translation>此站点的状态未知。</translation>
    </message>
    <message>
        <source>Not primary</source>
        <translation>非主用</translation>
    </message>
    <message>
        <source>The station is online.</source>
        <translation>站点在线。</translation>
    </message>
    <message>
        <source>Connect to the primary master, or make this one primary.</source>
        <translation>请连接主用主站，或将本主站切换为主用。</translation>
    </message>
    <message>
        <source>Static diagnosis</source>
        <translation>静态诊断</translation>
    </message>
    <message>
        <source>The station has taken its configuration, but cannot supply valid data. It reported: %1.</source>
        <translation>站点已接受配置，但无法提供有效数据。它报告：%1。</translation>
    </message>
    <message>
        <source>Check the supply of its modules and what is connected behind it. It starts by itself once the cause is gone.</source>
        <translation>请检查其模块的供电及后级设备。原因消除后它会自行启动。</translation>
    </message>
    <message>
        <source>The station refuses its parameters or its configuration, and does not say which.</source>
        <translation>站点拒绝其参数或配置，但未说明是哪一项。</translation>
    </message>
    <message>
        <source>Compare its modules with the project, then check its parameters and the GSD&apos;s revision.</source>
        <translation>请将其模块与项目比较，再检查参数和 GSD 版本。</translation>
    </message>
    <message>
        <source>an unknown time</source>
        <translation>未知时间</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 分钟</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 小时</translation>
    </message>
    <message>
        <source>The board started from its local configuration, and does not show its bus parameters, AUTO RUN, or which absent stations it expects.</source>
        <translation>板卡以本地配置启动，不显示总线参数、AUTO RUN 以及哪些不在线的站点已被配置。</translation>
    </message>
    <message>
        <source>The board keeps only its last three diagnoses, so a running station may have a fault that is not shown here.</source>
        <translation>板卡只保留最近三条诊断，因此运行中的站点可能有此处未显示的故障。</translation>
    </message>
    <message>
        <source>With AUTO RUN, a power cycle of the gateway starts the plant again.</source>
        <translation>若开启了 AUTO RUN，网关重新上电后现场会再次启动。</translation>
    </message>
    <message>
        <source>Station %1 gets the address %2.</source>
        <translation>站点 %1 的地址将改为 %2。</translation>
    </message>
    <message>
        <source>The board&apos;s manual does not document this frame, so it is an assumption of the gateway profile. The board may take it for its self-test, which writes patterns into the outputs.</source>
        <translation>板卡手册没有说明此帧，它只是网关映射配置中的假设。板卡可能把它当作自检，从而向输出写入测试值。</translation>
    </message>
    <message>
        <source>A running master is first set to Stop, which stops the plant.</source>
        <translation>运行中的主站将先被置为 Stop，现场随之停止。</translation>
    </message>
    <message>
        <source>In Operate, machines may then move; --stop-first prevents that.</source>
        <translation>在 Operate 状态下，机器可能因此动作；--stop-first 可避免这种情况。</translation>
    </message>
    <message>
        <source>The gateway&apos;s settings are replaced.</source>
        <translation>网关的设置将被替换。</translation>
    </message>
    <message>
        <source>For new network settings to apply, set switch SW1 to OFF and cycle the power. The gateway then answers at the new address only.</source>
        <translation>要使新的网络设置生效，请将 SW1 拨到 OFF 并重新上电。此后网关只在新地址上应答。</translation>
    </message>
    <message>
        <source>No baud rate is slow enough: ask the vendor whether the device copes.</source>
        <translation>没有足够低的波特率：请向厂商确认该设备能否承受。</translation>
    </message>
    <message>
        <source>Lower the baud rate to %1.</source>
        <translation>请将波特率降至 %1。</translation>
    </message>
    <message>
        <source>%1: The device needs %2 ms between two polls (Min_Slave_Intervall), but the bus cycles in about %3 ms, and the board cannot wait for it.</source>
        <translation>%1：设备要求两次轮询至少间隔 %2 ms（Min_Slave_Intervall），但总线周期约为 %3 ms，且板卡无法为其等待。</translation>
    </message>
    <message>
        <source>Let it report static diagnosis</source>
        <translation>使其报告静态诊断</translation>
    </message>
    <message>
        <source>Let its DP-V1 services take this long</source>
        <translation>使其 DP-V1 服务耗时这么久</translation>
    </message>
    <message>
        <source>Set the offline switch</source>
        <translation>设置离线模式拨码</translation>
    </message>
    <message>
        <source>Let the board&apos;s processor hang</source>
        <translation>使板卡处理器停止运行</translation>
    </message>
    <message>
        <source>Let the board refuse every configuration</source>
        <translation>使板卡拒绝所有配置</translation>
    </message>
    <message>
        <source>Diagnoses overwrite each other</source>
        <translation>诊断相互覆盖</translation>
    </message>
    <message>
        <source>A local start leaves the host&apos;s registers at zero</source>
        <translation>本地启动后用户侧寄存器保持为零</translation>
    </message>
    <message>
        <source>The start frame leaves MASTER_CONFSTAT</source>
        <translation>起始帧不清除 MASTER_CONFSTAT</translation>
    </message>
    <message>
        <source>Frame 0x0008 is the self-test</source>
        <translation>帧 0x0008 为自检</translation>
    </message>
    <message>
        <source>The processor hangs for 3 s every (s)</source>
        <translation>处理器停止 3 秒的周期 (s)</translation>
    </message>
    <message>
        <source>Each request takes (ms)</source>
        <translation>每个请求耗时 (ms)</translation>
    </message>
    <message>
        <source>One request in this many is answered as busy</source>
        <translation>每多少个请求中有一个回答“忙”</translation>
    </message>
    <message>
        <source>Most connections</source>
        <translation>最大连接数</translation>
    </message>
    <message>
        <source>Idle connections close after (ms)</source>
        <translation>空闲连接关闭时间 (ms)</translation>
    </message>
    <message>
        <source>Most registers in a read</source>
        <translation>单次读取的最大寄存器数</translation>
    </message>
    <message>
        <source>A PLC writes outputs</source>
        <translation>PLC 写输出</translation>
    </message>
    <message>
        <source>A PLC uses the pipes</source>
        <translation>PLC 使用管道</translation>
    </message>
    <message>
        <source>A PLC acknowledges diagnoses</source>
        <translation>PLC 确认诊断</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an IPv4 address. Write four numbers from 0 to 255, with dots between them.</source>
        <translation>“%1”不是 IPv4 地址。请写四个 0 到 255 的数，以点分隔。</translation>
    </message>
    <message>
        <source>The connection to %1 was lost before its first answer. The gateway may be restarting, or take no further connection: close other tools.</source>
        <translation>与 %1 的连接在首次应答之前中断。网关可能正在重启，或不再接受更多连接：请关闭其他工具。</translation>
    </message>
    <message>
        <source>… and %1 more changes.</source>
        <translation>……另有 %1 项变更。</translation>
    </message>
    <message>
        <source>If its program fits this project, you can start anyway.</source>
        <translation>如果其程序与本项目相符，您仍可启动。</translation>
    </message>
    <message>
        <source>Download and start anyway</source>
        <translation>仍然下载并启动</translation>
    </message>
    <message>
        <source>Open that project</source>
        <translation>打开该项目</translation>
    </message>
    <message>
        <source>This PC has downloaded nothing to this board.</source>
        <translation>本机没有向此板卡下载过。</translation>
    </message>
    <message>
        <source>Forget them…</source>
        <translation>清除记录…</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>清除</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Slow DP-V1…</source>
        <translation>DP-V1 变慢…</translation>
    </message>
    <message>
        <source>Offline switch</source>
        <translation>离线模式拨码</translation>
    </message>
    <message>
        <source>Processor hangs</source>
        <translation>处理器停止</translation>
    </message>
    <message>
        <source>Refuse downloads</source>
        <translation>拒绝下载</translation>
    </message>
    <message>
        <source>Where the manual leaves a choice, the simulator can take the worst one. 0 switches a number off.</source>
        <translation>凡手册未作规定之处，仿真器都可采用最不利的一种。数值为 0 表示关闭。</translation>
    </message>
    <message>
        <source>Make a package from a binary, Intel HEX or S-record image</source>
        <translation>由二进制、Intel HEX 或 S-record 映像制作固件包</translation>
    </message>
    <message>
        <source>Certain</source>
        <translation>确定无疑</translation>
    </message>
    <message>
        <source>Show vendors&apos; own keywords</source>
        <translation>显示厂商自定义关键字</translation>
    </message>
    <message>
        <source>Show the encoding of files, or choose it for good</source>
        <translation>显示文件的编码，或为其固定一种编码</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>重新加载</translation>
    </message>
    <message>
        <source>%1: the disk is full.</source>
        <translation>%1：磁盘已满。</translation>
    </message>
    <message>
        <source>%1: the disk failed, or the file has reached the largest size that it allows.</source>
        <translation>%1：磁盘出错，或文件已达到磁盘允许的最大长度。</translation>
    </message>
    <message>
        <source>%1 is damaged, or was not copied whole.</source>
        <translation>%1 已损坏，或未完整复制。</translation>
    </message>
    <message>
        <source>The recording has ended, because there is no more room for %1. All up to now is in it.</source>
        <translation>记录已结束，因为 %1 已没有可用空间。此前的内容均已保存。</translation>
    </message>
    <message>
        <source>At this rate, the room for %1 lasts until about %2. The recording then ends.</source>
        <translation>按当前速度，%1 的可用空间约可维持到 %2，届时记录将结束。</translation>
    </message>
    <message>
        <source>The recording&apos;s values are damaged.</source>
        <translation>记录中的数值已损坏。</translation>
    </message>
    <message>
        <source>Another client, such as a PLC, has started the master again, and it runs now. Stop that client first.</source>
        <translation>另一客户端（如 PLC）已重新启动主站，主站正在运行。请先停止该客户端。</translation>
    </message>
    <message>
        <source>The master was stopped again.</source>
        <translation>主站已重新停止。</translation>
    </message>
    <message>
        <source>%1 is no firmware image, but a file of the kind &quot;%2&quot;. Take the binary, Intel HEX or S-record file that it holds or was made for.</source>
        <translation>%1 不是固件映像，而是“%2”类型的文件。请使用其中包含的或与其对应的二进制、Intel HEX 或 S-record 文件。</translation>
    </message>
    <message>
        <source>%1 is a firmware package already.</source>
        <translation>%1 已经是固件包。</translation>
    </message>
    <message>
        <source>text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>This is not an S-record.</source>
        <translation>这不是 S-record 记录。</translation>
    </message>
    <message>
        <source>The file counts %1 data records, but holds %2.</source>
        <translation>文件声明有 %1 条数据记录，实际有 %2 条。</translation>
    </message>
    <message>
        <source>Device status %1</source>
        <translation>设备状态 %1</translation>
    </message>
    <message>
        <source>Identifier %1</source>
        <translation>标识符 %1</translation>
    </message>
    <message>
        <source>Module no. %1</source>
        <translation>第 %1 个模块</translation>
    </message>
    <message>
        <source>Slot %1 as the device counts (%2)</source>
        <translation>按设备计数的插槽 %1（%2）</translation>
    </message>
    <message>
        <source> or </source>
        <translation>或</translation>
    </message>
    <message>
        <source>Slot %1 as the device counts</source>
        <translation>按设备计数的插槽 %1</translation>
    </message>
    <message>
        <source>%1, input channel %2: %3</source>
        <translation>%1，输入通道 %2：%3</translation>
    </message>
    <message>
        <source>%1, output channel %2: %3</source>
        <translation>%1，输出通道 %2：%3</translation>
    </message>
    <message>
        <source>%1 lies too deep in other archives. Unpack it, and import it by itself.</source>
        <translation>%1 在压缩包中嵌套过深。请解压后单独导入。</translation>
    </message>
    <message>
        <source>No parameter here is named &quot;%1&quot;.</source>
        <translation>此处没有名为“%1”的参数。</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>内存不足。</translation>
    </message>
    <message>
        <source>An unexpected failure ended the work: %1</source>
        <translation>意外故障中止了操作：%1</translation>
    </message>
    <message>
        <source>The type is bit, but the column &quot;bit&quot; does not say which.</source>
        <translation>类型为 bit，但“bit”列未指明位号。</translation>
    </message>
    <message>
        <source>The row has more than %1 cells.</source>
        <translation>该行的单元格超过 %1 个。</translation>
    </message>
    <message>
        <source>Another program keeps %1 locked. If none is running, remove %1.lock.</source>
        <translation>另一程序一直锁定着 %1。如果没有其他程序在运行，请删除 %1.lock。</translation>
    </message>
    <message>
        <source>The file held comments or other parts that saving does not keep. It stays as it was in %1.</source>
        <translation>文件中含有保存时无法保留的注释或其他内容。原文件已保留为 %1。</translation>
    </message>
    <message>
        <source>%1 holds another kind of file (%2), which would be lost. Choose another name.</source>
        <translation>%1 是另一类文件（%2），覆盖后会丢失。请另选文件名。</translation>
    </message>
    <message>
        <source>The declared encoding &quot;%1&quot; is unknown. Save the file as UTF-8.</source>
        <translation>无法识别声明的编码“%1”。请将文件另存为 UTF-8。</translation>
    </message>
    <message>
        <source>Encoding…</source>
        <translation>编码…</translation>
    </message>
    <message>
        <source>The project has no file yet.</source>
        <translation>项目还没有对应的文件。</translation>
    </message>
    <message>
        <source>Reloading drops the changes made here.</source>
        <translation>重新加载会丢弃在此所做的更改。</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>确定</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>另存为</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>The file itself is newer than this copy.</source>
        <translation>文件本身比此副本更新。</translation>
    </message>
    <message>
        <source>Autosave does not work, so save your work yourself. %1</source>
        <translation>自动保存不可用，请自行保存。%1</translation>
    </message>
    <message>
        <source>Give --gsd with any --module, or both --set-prm and --chk-cfg.</source>
        <translation>请给出 --gsd（可附带 --module），或同时给出 --set-prm 和 --chk-cfg。</translation>
    </message>
    <message>
        <source>Take the slave from these bytes, in hex</source>
        <translation>由这些十六进制字节生成从站</translation>
    </message>
    <message>
        <source>A relay passes writes on, so it cannot be read-only.</source>
        <translation>中继会转发写请求，因此不能设为只读。</translation>
    </message>
    <message>
        <source>Save the project here</source>
        <translation>将项目保存到此处</translation>
    </message>
    <message>
        <source>Make a project from a STEP 7 station export</source>
        <translation>由 STEP 7 站导出文件生成项目</translation>
    </message>
    <message>
        <source>A station export (.cfg)</source>
        <translation>站导出文件（.cfg）</translation>
    </message>
    <message>
        <source>The number of the DP master system</source>
        <translation>DP 主站系统编号</translation>
    </message>
    <message>
        <source>Follow the proposal with this number</source>
        <translation>采纳此编号的建议</translation>
    </message>
    <message>
        <source>Learn project and gateway profile from a captured download</source>
        <translation>从抓取的下载过程中学习项目和网关映射配置</translation>
    </message>
    <message>
        <source>A pcap or pcapng file</source>
        <translation>pcap 或 pcapng 文件</translation>
    </message>
    <message>
        <source>Save the gateway profile here</source>
        <translation>将网关映射配置保存到此处</translation>
    </message>
    <message>
        <source>Pass another tool&apos;s traffic to the gateway, and save it</source>
        <translation>将其他工具的通信转发给网关并保存</translation>
    </message>
    <message>
        <source>Save the capture here</source>
        <translation>将抓包保存到此处</translation>
    </message>
    <message>
        <source>An address of this PC other than 127.0.0.1</source>
        <translation>本机除 127.0.0.1 以外的地址</translation>
    </message>
    <message>
        <source>List the stations on the bus, and what they are</source>
        <translation>列出总线上的站点及其型号</translation>
    </message>
    <message>
        <source>Use a trial configuration, which stops the plant</source>
        <translation>使用试探配置（会使系统停止）</translation>
    </message>
    <message>
        <source>With this output-register, outputs would land in the board&apos;s own registers.</source>
        <translation>使用此 output-register 时，输出会写入板卡自身的寄存器。</translation>
    </message>
    <message>
        <source>Old address</source>
        <translation>原地址</translation>
    </message>
    <message>
        <source>Reading the capture</source>
        <translation>正在读取抓包文件</translation>
    </message>
    <message>
        <source>%1 shows a board, but no complete download. Capture from before the download until after it.</source>
        <translation>%1 中有板卡，但没有完整的下载过程。请从下载开始前一直抓包到下载结束后。</translation>
    </message>
    <message>
        <source>There is no board here: nothing in %1 fits a DingShi master board&apos;s download.</source>
        <translation>未发现板卡：%1 中没有符合鼎实主站板卡下载过程的内容。</translation>
    </message>
    <message>
        <source>It holds %1 Modbus reads and %2 writes.</source>
        <translation>其中有 %1 次 Modbus 读和 %2 次写。</translation>
    </message>
    <message>
        <source>What looks like Set_Prm was written for: %1. If this is PB-ConfI&apos;s traffic, this message helps to improve the program: please write to %2.</source>
        <translation>写入的内容中有疑似以下设备的 Set_Prm：%1。如果这是 PB-ConfI 的通信，这条消息有助于改进本程序，请反馈至%2。</translation>
    </message>
    <message>
        <source>Gateway profile</source>
        <translation>网关映射配置</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>元素</translation>
    </message>
    <message>
        <source>observed</source>
        <translation>已观察到</translation>
    </message>
    <message>
        <source>assumed</source>
        <translation>假设</translation>
    </message>
    <message>
        <source>No profile is written, because it would contradict the capture. %1</source>
        <translation>未写入网关映射配置，因为它会与抓包矛盾。%1</translation>
    </message>
    <message>
        <source>Registers were written that we can place neither in the outputs nor elsewhere. Capture again, and write all outputs once.</source>
        <translation>有些被写入的寄存器既不能归入输出，也不能归入其他区域。请重新抓包，并把全部输出写一遍。</translation>
    </message>
    <message>
        <source>Registers were written beside the outputs that we do not know. They may be the gateway&apos;s settings.</source>
        <translation>除输出外，还写入了我们不认识的寄存器，可能是网关设置。</translation>
    </message>
    <message>
        <source>A capture does not show which half of a register holds the first byte. Check one known input before you write outputs.</source>
        <translation>抓包无法显示第一个字节位于寄存器的哪一半。写输出之前请先核对一个已知输入。</translation>
    </message>
    <message>
        <source>The capture does not show where the whole process image lies. Capture while PB-ConfI monitors and writes I/O data.</source>
        <translation>抓包未显示完整过程映像的位置。请在 PB-ConfI 监控并下发 I/O 数据时抓包。</translation>
    </message>
    <message>
        <source>A slave&apos;s frame is shorter than its own lengths say.</source>
        <translation>从站的帧比其自身声明的长度短。</translation>
    </message>
    <message>
        <source>Our default is used.</source>
        <translation>已使用默认值。</translation>
    </message>
    <message>
        <source>go offline</source>
        <translation>离线</translation>
    </message>
    <message>
        <source>bus registers</source>
        <translation>总线寄存器</translation>
    </message>
    <message>
        <source>slave registers</source>
        <translation>从站寄存器</translation>
    </message>
    <message>
        <source>frames</source>
        <translation>配置帧</translation>
    </message>
    <message>
        <source>The download&apos;s steps were: %1. Ours are: %2.</source>
        <translation>该下载的步骤为：%1。我们的步骤为：%2。</translation>
    </message>
    <message>
        <source>The capture does not show the bus parameters. Set the baud rate and the master&apos;s address.</source>
        <translation>抓包中没有总线参数。请设置波特率和主站地址。</translation>
    </message>
    <message>
        <source>%1 is left out. %2</source>
        <translation>%1 未被接管。%2</translation>
    </message>
    <message>
        <source>Cannot listen on %1:%2: %3.</source>
        <translation>无法监听 %1:%2：%3。</translation>
    </message>
    <message>
        <source>A client has connected.</source>
        <translation>已有客户端连接。</translation>
    </message>
    <message>
        <source>%1 stays at %2.</source>
        <translation>%1 保持为 %2。</translation>
    </message>
    <message>
        <source>Send %1</source>
        <translation>改为发送 %1</translation>
    </message>
    <message>
        <source>%1, parameter byte %2,</source>
        <translation>%1，参数字节 %2，</translation>
    </message>
    <message>
        <source>Slot %1 (%2) could be another module with the same bytes.</source>
        <translation>插槽 %1（%2）也可能是字节相同的另一模块。</translation>
    </message>
    <message>
        <source>Call it &quot;%1&quot;</source>
        <translation>改称“%1”</translation>
    </message>
    <message>
        <source>Proposal</source>
        <translation>建议</translation>
    </message>
    <message>
        <source>Waiting for the stations&apos; ident numbers</source>
        <translation>正在等待各站点的ID 号</translation>
    </message>
    <message>
        <source>The board now holds a trial configuration, also for its next start, and its master is in Stop. Download a project.</source>
        <translation>板卡现在保存的是试探配置（下次启动时也是），主站处于停止状态。请下载项目。</translation>
    </message>
    <message>
        <source>The board may hold the trial configuration. Download a project.</source>
        <translation>板卡中可能是试探配置。请下载项目。</translation>
    </message>
    <message>
        <source>A trial configuration replaces the board&apos;s own, which cannot be read back. The plant stops, and stays stopped until you download a project.</source>
        <translation>试探配置会替换板卡原有的配置，而原配置无法读回。系统将停止，直到重新下载项目。</translation>
    </message>
    <message>
        <source>Give it an address first.</source>
        <translation>请先为它设置地址。</translation>
    </message>
    <message>
        <source>Import a GSD with the ident number %1.</source>
        <translation>请导入ID 号为 %1 的 GSD。</translation>
    </message>
    <message>
        <source>It tells nothing of itself without a trial configuration.</source>
        <translation>不使用试探配置，它不会提供自身信息。</translation>
    </message>
    <message>
        <source>The board cannot read which modules it has. Add them.</source>
        <translation>板卡无法读取它有哪些模块。请手动添加。</translation>
    </message>
    <message>
        <source>%1 is one of %2 GSD files that fit.</source>
        <translation>%1 是 %2 个匹配的 GSD 文件之一。</translation>
    </message>
    <message>
        <source>Chk_Cfg has %1 bytes, but must have from 1 to 244.</source>
        <translation>Chk_Cfg 有 %1 个字节，但必须为 1 到 244 个。</translation>
    </message>
    <message>
        <source>The last identifier of Chk_Cfg announces more bytes than follow.</source>
        <translation>Chk_Cfg 最后一个标识符声明的字节数多于实际字节数。</translation>
    </message>
    <message>
        <source>No GSD with the ident number %1 fits, so the slave is generic. &quot;Replace GSD&quot; names its modules later, and keeps its bytes.</source>
        <translation>没有ID 号为 %1 且匹配的 GSD，因此按通用从站处理。以后可用“替换 GSD”为模块命名，字节保持不变。</translation>
    </message>
    <message>
        <source>The bytes of %1 do not fit %2: the ident number, the identifiers or the parameter lengths differ.</source>
        <translation>%1 的字节与 %2 不匹配：ID 号、标识符或参数长度不同。</translation>
    </message>
    <message>
        <source>This slot belongs to no slave.</source>
        <translation>此插槽不属于任何从站。</translation>
    </message>
    <message>
        <source>The bus has a constant cycle time, which the board cannot keep.</source>
        <translation>该总线使用等时循环，板卡无法保持。</translation>
    </message>
    <message>
        <source>The export does not give the baud rate. Set it.</source>
        <translation>导出文件未给出波特率。请手动设置。</translation>
    </message>
    <message>
        <source>The export does not give the master&apos;s address. Set it.</source>
        <translation>导出文件未给出主站地址。请手动设置。</translation>
    </message>
    <message>
        <source>%1 has no DP master system %2.</source>
        <translation>%1 中没有 DP 主站系统 %2。</translation>
    </message>
    <message>
        <source>%1 has no PROFIBUS slaves.</source>
        <translation>%1 中没有 PROFIBUS 从站。</translation>
    </message>
    <message>
        <source>This object has no END, so the file is cut off or damaged.</source>
        <translation>此对象缺少 END，文件被截断或已损坏。</translation>
    </message>
    <message>
        <source>%1 does not hold as many bytes as it announces.</source>
        <translation>%1 的字节数与其声明的不符。</translation>
    </message>
    <message>
        <source>This is not a station export of STEP 7: it does not start with FILEVERSION.</source>
        <translation>这不是 STEP 7 的站导出文件：它不以 FILEVERSION 开头。</translation>
    </message>
    <message>
        <source>The export lacks its parameters. Export again with &quot;Export default values&quot;.</source>
        <translation>导出文件缺少其参数。请勾选“导出默认值”后重新导出。</translation>
    </message>
    <message>
        <source>The export lacks a slot&apos;s identifier. Export again with &quot;Export default values&quot;.</source>
        <translation>导出文件缺少某个插槽的标识符。请勾选“导出默认值”后重新导出。</translation>
    </message>
    <message>
        <source>The export has no bytes for it, so %1 stands in. Check that this GSD is the device&apos;s.</source>
        <translation>导出文件中没有它的字节，因此用 %1 代替。请确认这是该设备的 GSD。</translation>
    </message>
    <message>
        <source>The parameters of slot %1 (%2) were not carried over. Set them, since a default can be another measuring range.</source>
        <translation>插槽 %1（%2）的参数未能迁移。请手动设置，因为默认值可能是另一量程。</translation>
    </message>
    <message>
        <source>The export has no bytes for &quot;%1&quot;, and no GSD in the catalog has all of its modules. Import the device&apos;s GSD and try again, or add the station by hand.</source>
        <translation>导出文件中没有“%1”的字节，设备目录中也没有包含其全部模块的 GSD。请导入该设备的 GSD 后重试，或手动添加该站点。</translation>
    </message>
    <message>
        <source>It is an intelligent slave, for which the export has no bytes. Add it by hand, with the GSD of its CPU or CP.</source>
        <translation>它是智能从站，导出文件中没有它的字节。请用其 CPU 或 CP 的 GSD 手动添加。</translation>
    </message>
    <message>
        <source>The symbol &quot;%1&quot; lies outside its module, and is left out.</source>
        <translation>符号“%1”超出其模块范围，未被接管。</translation>
    </message>
    <message>
        <source>From PB-ConfI, STEP 7 or a live bus.</source>
        <translation>来自 PB-ConfI、STEP 7 或运行中的总线。</translation>
    </message>
    <message>
        <source>Scan a live bus</source>
        <translation>扫描总线</translation>
    </message>
    <message>
        <source>Add to the project</source>
        <translation>添加到项目</translation>
    </message>
    <message>
        <source>Set the address and add</source>
        <translation>设置地址并添加</translation>
    </message>
    <message>
        <source>The station does not tell what it is. Choose its device.</source>
        <translation>该站点未提供自身信息。请选择其设备。</translation>
    </message>
    <message>
        <source>Enter a slave&apos;s bytes</source>
        <translation>输入从站的字节</translation>
    </message>
    <message>
        <source>The slave keeps no bytes, and no other module has the same ones.</source>
        <translation>该从站没有保留的字节，也没有字节相同的其他模块。</translation>
    </message>
    <message>
        <source>Follow this proposal</source>
        <translation>采纳此建议</translation>
    </message>
    <message>
        <source>Add to the project…</source>
        <translation>添加到项目…</translation>
    </message>
    <message>
        <source>Set address…</source>
        <translation>设置地址…</translation>
    </message>
    <message>
        <source>Relay a download from PB-ConfI</source>
        <translation>中继 PB-ConfI 的一次下载</translation>
    </message>
    <message>
        <source>Point PB-ConfI at this PC, and download once. Gives the project and the gateway profile.</source>
        <translation>让 PB-ConfI 连接本机并下载一次，即可得到项目和网关映射配置。</translation>
    </message>
    <message>
        <source>Read a capture</source>
        <translation>读取抓包文件</translation>
    </message>
    <message>
        <source>The same from a Wireshark file.</source>
        <translation>从 Wireshark 文件得到同样的结果。</translation>
    </message>
    <message>
        <source>Import a STEP 7 export</source>
        <translation>导入 STEP 7 导出文件</translation>
    </message>
    <message>
        <source>A station&apos;s .cfg file from HW Config, with its symbols.</source>
        <translation>HW Config 导出的站 .cfg 文件，含符号。</translation>
    </message>
    <message>
        <source>Finds the stations, but not the modules of modular ones.</source>
        <translation>可找到各站点，但无法得知模块化站点的模块。</translation>
    </message>
    <message>
        <source>Set_Prm and Chk_Cfg, from any other master.</source>
        <translation>来自任何其他主站的 Set_Prm 和 Chk_Cfg。</translation>
    </message>
    <message>
        <source>Another master system…</source>
        <translation>其他主站系统…</translation>
    </message>
    <message>
        <source>Listen on this PC&apos;s address</source>
        <translation>监听的本机地址</translation>
    </message>
    <message>
        <source>Listen on port</source>
        <translation>监听端口</translation>
    </message>
    <message>
        <source>The relay sends nothing of its own. But PB-ConfI&apos;s download stops the plant, as it always does.</source>
        <translation>中继本身不发送任何请求。但 PB-ConfI 的下载会照常使系统停止。</translation>
    </message>
    <message>
        <source>Start the relay</source>
        <translation>启动中继</translation>
    </message>
    <message>
        <source>Enter the gateway&apos;s address.</source>
        <translation>请输入网关地址。</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>Identify by a trial configuration…</source>
        <translation>用试探配置识别…</translation>
    </message>
    <message>
        <source>Stop the plant and identify</source>
        <translation>停止系统并识别</translation>
    </message>
    <message>
        <source>Slaves found</source>
        <translation>找到的从站</translation>
    </message>
    <message>
        <source>What to look at</source>
        <translation>需要留意的事项</translation>
    </message>
    <message>
        <source>Open the project</source>
        <translation>打开项目</translation>
    </message>
    <message>
        <source>The board does not show that inputs are frozen, so later commands will show them as live.</source>
        <translation>板卡不会显示输入已被冻结，因此之后的命令会把它们当作实时值显示。</translation>
    </message>
    <message>
        <source>Read a parameter</source>
        <translation>读取参数</translation>
    </message>
    <message>
        <source>Change a parameter, and read it back</source>
        <translation>修改参数并回读</translation>
    </message>
    <message>
        <source>The channel %1 is not one of station %2.</source>
        <translation>通道 %1 不属于站点 %2。</translation>
    </message>
    <message>
        <source>Give either --data, or --signal or --channel with --value.</source>
        <translation>请给出 --data，或给出 --signal、--channel 之一并加 --value。</translation>
    </message>
    <message>
        <source>A channel, such as 3/2/out/0.1 or 3/out/Horn</source>
        <translation>通道，例如 3/2/out/0.1 或 3/out/Horn</translation>
    </message>
    <message>
        <source>List the channels with their keys</source>
        <translation>列出通道及其标识</translation>
    </message>
    <message>
        <source>Also the bits of bytes and of drives&apos; words</source>
        <translation>同时列出字节和驱动器控制字、状态字的各个位</translation>
    </message>
    <message>
        <source>Only those of the watch table</source>
        <translation>仅列出监视表中的通道</translation>
    </message>
    <message>
        <source>Edit and read the project&apos;s watch table</source>
        <translation>编辑和读取项目的监视表</translation>
    </message>
    <message>
        <source>Add channels</source>
        <translation>添加通道</translation>
    </message>
    <message>
        <source>Remove channels</source>
        <translation>移除通道</translation>
    </message>
    <message>
        <source>Read its values</source>
        <translation>读取其中的值</translation>
    </message>
    <message>
        <source>%1: the name must end in .csv or .html.</source>
        <translation>%1：文件名必须以 .csv 或 .html 结尾。</translation>
    </message>
    <message>
        <source>Move one input at a time.</source>
        <translation>请每次只触发一个输入。</translation>
    </message>
    <message>
        <source>%1 is a number, so its pulse needs a value.</source>
        <translation>%1 是数值量，脉冲需要给定一个值。</translation>
    </message>
    <message>
        <source>Check the wiring, channel by channel</source>
        <translation>逐个通道检查接线</translation>
    </message>
    <message>
        <source>Name each input that moves, and pass it</source>
        <translation>显示每个发生变化的输入，并判为通过</translation>
    </message>
    <message>
        <source>Pulse one output</source>
        <translation>向一个输出发送脉冲</translation>
    </message>
    <message>
        <source>Pulse length (ms)</source>
        <translation>脉冲时长 (ms)</translation>
    </message>
    <message>
        <source>Set a channel&apos;s result or note</source>
        <translation>设置通道的结果或备注</translation>
    </message>
    <message>
        <source>Show or save the record</source>
        <translation>显示或保存记录</translation>
    </message>
    <message>
        <source>Start over</source>
        <translation>重新开始</translation>
    </message>
    <message>
        <source>Read only this slave&apos;s inputs, and slow things seldom</source>
        <translation>只读取该从站的输入，并降低慢变数据的读取频率</translation>
    </message>
    <message>
        <source>The most of the gateway&apos;s time to take, in percent; 50 unless given</source>
        <translation>最多占用网关时间的百分比，默认 50</translation>
    </message>
    <message>
        <source>Record this channel too</source>
        <translation>同时记录此通道</translation>
    </message>
    <message>
        <source>The module %1 has no value &quot;%2&quot;.</source>
        <translation>模块 %1 中没有“%2”。</translation>
    </message>
    <message>
        <source>Check the identity and the slots against this GSDML</source>
        <translation>按此 GSDML 核对设备标识和插槽</translation>
    </message>
    <message>
        <source>Explain the card&apos;s LEDs</source>
        <translation>说明 PN 板卡的指示灯</translation>
    </message>
    <message>
        <source>Show the card&apos;s strap pins for each baud rate</source>
        <translation>显示各波特率对应的板卡配置引脚</translation>
    </message>
    <message>
        <source>Write a C header for a host that drives the DPRAM itself</source>
        <translation>为直接访问 DPRAM 的主机生成 C 头文件</translation>
    </message>
    <message>
        <source>No request was sent, so nothing was tried.</source>
        <translation>没有发出任何请求，因此未做任何试验。</translation>
    </message>
    <message>
        <source>List the PLC tags</source>
        <translation>列出 PLC 变量</translation>
    </message>
    <message>
        <source>Explain the gateway&apos;s LEDs</source>
        <translation>说明网关的指示灯</translation>
    </message>
    <message>
        <source>Watch table</source>
        <translation>监视表</translation>
    </message>
    <message>
        <source>Loop check</source>
        <translation>回路检查</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>站点总览</translation>
    </message>
    <message>
        <source>%1 for group %2</source>
        <translation>对组 %2 执行%1</translation>
    </message>
    <message>
        <source>Moved together with %1</source>
        <translation>与 %1 同时变化</translation>
    </message>
    <message>
        <source>Commanded from here: %1</source>
        <translation>本机发出的命令：%1</translation>
    </message>
    <message>
        <source>Station %1 did not take the parameter request. %2</source>
        <translation>站点 %1 未接受参数请求。%2</translation>
    </message>
    <message>
        <source>The drive gave no answer to this request. Another client may be using its parameters.</source>
        <translation>驱动器没有应答此请求。可能有其他客户端正在访问其参数。</translation>
    </message>
    <message>
        <source>Subindex</source>
        <translation>子索引</translation>
    </message>
    <message>
        <source>Elements to read</source>
        <translation>读取的元素数</translation>
    </message>
    <message>
        <source>Drive object</source>
        <translation>驱动对象</translation>
    </message>
    <message>
        <source>The parameter may have changed. Read it before you write again.</source>
        <translation>参数可能已被修改。再次写入前请先读取。</translation>
    </message>
    <message>
        <source>it has no such parameter</source>
        <translation>没有此参数</translation>
    </message>
    <message>
        <source>the parameter cannot be changed</source>
        <translation>该参数不可修改</translation>
    </message>
    <message>
        <source>the value is out of its limits</source>
        <translation>值超出上下限</translation>
    </message>
    <message>
        <source>the parameter has no such subindex</source>
        <translation>该参数没有此子索引</translation>
    </message>
    <message>
        <source>the parameter is no array, so it has no subindex</source>
        <translation>该参数不是数组，没有子索引</translation>
    </message>
    <message>
        <source>the value is not of the parameter&apos;s type</source>
        <translation>值与参数的数据类型不符</translation>
    </message>
    <message>
        <source>the parameter can only be reset to 0</source>
        <translation>该参数只能复位为 0</translation>
    </message>
    <message>
        <source>this master has no right to change parameters</source>
        <translation>此主站无权修改参数</translation>
    </message>
    <message>
        <source>its present operating state does not allow that</source>
        <translation>当前运行状态不允许此操作</translation>
    </message>
    <message>
        <source>the value is within the limits, but not one of those allowed</source>
        <translation>值在上下限之内，但不是允许的取值</translation>
    </message>
    <message>
        <source>the answer would be too long, so read fewer elements</source>
        <translation>应答会过长，请减少读取的元素数</translation>
    </message>
    <message>
        <source>it does not support this way of addressing the parameter</source>
        <translation>不支持这种参数寻址方式</translation>
    </message>
    <message>
        <source>it does not support the format</source>
        <translation>不支持该格式</translation>
    </message>
    <message>
        <source>the number of values does not fit</source>
        <translation>值的个数不符</translation>
    </message>
    <message>
        <source>it has no such drive object</source>
        <translation>没有此驱动对象</translation>
    </message>
    <message>
        <source>The drive answers in format %1, which this program does not know.</source>
        <translation>驱动器以格式 %1 应答，本程序不认识该格式。</translation>
    </message>
    <message>
        <source>The parameter</source>
        <translation>该参数</translation>
    </message>
    <message>
        <source>The drive refused: %1 (error %2).</source>
        <translation>驱动器拒绝：%1（错误 %2）。</translation>
    </message>
    <message>
        <source>The drive&apos;s answer %1 is cut short.</source>
        <translation>驱动器的应答 %1 不完整。</translation>
    </message>
    <message>
        <source>dual line</source>
        <translation>双线路</translation>
    </message>
    <message>
        <source>bus monitoring</source>
        <translation>总线监听</translation>
    </message>
    <message>
        <source>%1, preferred</source>
        <translation>%1，首选主站</translation>
    </message>
    <message>
        <source>Station %1 is in the project, but not on the board.</source>
        <translation>站点 %1 在项目中，但不在板卡上。</translation>
    </message>
    <message>
        <source>Outputs do not reach station %1 now, so nothing was pulsed. It must exchange data with a primary master in Operate.</source>
        <translation>输出目前无法到达站点 %1，因此未发送脉冲。该站点必须正与处于运行状态的主用主站交换数据。</translation>
    </message>
    <message>
        <source>%1 is at %2 already, so a pulse would not show.</source>
        <translation>%1 已经是 %2，脉冲不会有任何变化。</translation>
    </message>
    <message>
        <source>pulse of %1 to %2</source>
        <translation>向 %1 发送值为 %2 的脉冲</translation>
    </message>
    <message>
        <source>byte %1 = %2</source>
        <translation>字节 %1 = %2</translation>
    </message>
    <message>
        <source>Does not reach the slave</source>
        <translation>未到达从站</translation>
    </message>
    <message>
        <source>Many retries</source>
        <translation>重发频繁</translation>
    </message>
    <message>
        <source>End that with Unfreeze, Unsync or Outputs on.</source>
        <translation>可用解除冻结、解除同步或使能输出来结束。</translation>
    </message>
    <message>
        <source>Runs, drop-outs: %1</source>
        <translation>运行中，掉线 %1 次</translation>
    </message>
    <message>
        <source>Check its supply, its connector and the cable. Then clear the slave counters, which ends this finding.</source>
        <translation>请检查其电源、总线连接器和电缆。之后清除从站计数器，此条即消失。</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>次数</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>%1 passed, %2 failed, %3 open</source>
        <translation>通过 %1，失败 %2，未检查 %3</translation>
    </message>
    <message>
        <source>%1 high</source>
        <translation>%1 高字节</translation>
    </message>
    <message>
        <source>%1 low</source>
        <translation>%1 低字节</translation>
    </message>
    <message>
        <source>Straddles registers.</source>
        <translation>跨越寄存器边界。</translation>
    </message>
    <message>
        <source>Arrives with its bytes swapped.</source>
        <translation>高低字节是颠倒的。</translation>
    </message>
    <message>
        <source>Read its %1 registers in one request.</source>
        <translation>请在一次请求中读取它的 %1 个寄存器。</translation>
    </message>
    <message>
        <source>Join, highest byte first: %1.</source>
        <translation>从最高字节起依次拼接：%1。</translation>
    </message>
    <message>
        <source>The value at byte %1: %2</source>
        <translation>字节 %1 处的值：%2</translation>
    </message>
    <message>
        <source>Likewise at bytes %1.</source>
        <translation>字节 %1 处同理。</translation>
    </message>
    <message>
        <source>Send &quot;%1&quot; to this master? The other master may take over the bus.</source>
        <translation>向此主站发送“%1”？另一主站可能接管总线。</translation>
    </message>
    <message>
        <source>Send Sync to group %1? Its slaves put out their present outputs, and then hold them until the next Sync or Unsync.</source>
        <translation>向组 %1 发送同步命令？其从站将输出当前值，并保持到下一次同步或解除同步。</translation>
    </message>
    <message>
        <source>Send Unsync to group %1? Its outputs follow the process image again at once, and machines may move.</source>
        <translation>向组 %1 发送解除同步命令？其输出立即重新跟随过程映像，设备可能动作。</translation>
    </message>
    <message>
        <source>Send Freeze to group %1? Its inputs then stand still for every client, a PLC too, until the next Freeze or Unfreeze.</source>
        <translation>向组 %1 发送冻结命令？在下一次冻结或解除冻结之前，其输入对所有客户端（包括 PLC）都保持不变。</translation>
    </message>
    <message>
        <source>Send Unfreeze to group %1? Its inputs become live again.</source>
        <translation>向组 %1 发送解除冻结命令？其输入将恢复为实时值。</translation>
    </message>
    <message>
        <source>Stations: %1.</source>
        <translation>站点：%1。</translation>
    </message>
    <message>
        <source>Switch the outputs of station %1 on? They follow the process image at once, and machines may move.</source>
        <translation>使能站点 %1 的输出？输出立即跟随过程映像，设备可能动作。</translation>
    </message>
    <message>
        <source>Switch the outputs of station %1 off? They stay in their safe state, whatever a PLC writes, until they are switched on.</source>
        <translation>禁止站点 %1 的输出？在重新使能之前，无论 PLC 写入什么，输出都保持安全状态。</translation>
    </message>
    <message>
        <source>Set the board&apos;s clock to %1? New entries of its log and new diagnoses get that time.</source>
        <translation>将板卡时钟设为 %1？之后的日志条目和诊断将使用该时间。</translation>
    </message>
    <message>
        <source>Set the counters of the master and of all slaves to zero?</source>
        <translation>将主站和所有从站的计数器清零？</translation>
    </message>
    <message>
        <source>Set the master&apos;s send and receive errors to zero?</source>
        <translation>将主站的发送和接收错误计数清零？</translation>
    </message>
    <message>
        <source>Set the counters of all slaves to zero? What they tell of past faults is lost.</source>
        <translation>将所有从站的计数器清零？其中关于以往故障的信息将丢失。</translation>
    </message>
    <message>
        <source>Delete all results and notes of this project&apos;s loop check?</source>
        <translation>删除此项目回路检查的全部结果和备注？</translation>
    </message>
    <message>
        <source>Inputs frozen from here</source>
        <translation>输入已被本机冻结</translation>
    </message>
    <message>
        <source>Outputs off from here</source>
        <translation>输出已被本机禁止</translation>
    </message>
    <message>
        <source>Outputs held by Sync from here</source>
        <translation>输出已被本机同步保持</translation>
    </message>
    <message>
        <source>Group %1 was frozen from here, so its inputs are not live.</source>
        <translation>组 %1 已被本机冻结，其输入不是实时值。</translation>
    </message>
    <message>
        <source>Group %1 got Sync from here, so its outputs do not follow.</source>
        <translation>本机已向组 %1 发送同步命令，其输出不再跟随。</translation>
    </message>
    <message>
        <source>The outputs of station %1 were switched off from here.</source>
        <translation>站点 %1 的输出已被本机禁止。</translation>
    </message>
    <message>
        <source>Drop-outs: %1, the last at %2.</source>
        <translation>掉线 %1 次，最近一次在 %2。</translation>
    </message>
    <message>
        <source>Drop-outs: %1, the last before %2, when this PC began to look.</source>
        <translation>掉线 %1 次，最近一次早于本机开始监视的 %2。</translation>
    </message>
    <message>
        <source>C name</source>
        <translation>C 名称</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a C name. Use up to 64 ASCII letters, digits and underscores.</source>
        <translation>“%1”不是有效的 C 名称。最多使用 64 个 ASCII 字母、数字和下划线。</translation>
    </message>
    <message>
        <source>Chinese name</source>
        <translation>中文名称</translation>
    </message>
    <message>
        <source>Waiting for the PLC. If LED2 is on, check the Ethernet cable. If it flashes, check the station name, and that its GSDML has this vendor ID, device ID and device type.</source>
        <translation>正在等待 PLC。若 LED2 常亮，请检查网线；若闪烁，请检查设备名称，并确认 PLC 所用 GSDML 的厂商 ID、设备 ID 和设备类型与此一致。</translation>
    </message>
    <message>
        <source>If LED1 is off, the card hears nothing: check the power, the wiring and the unit.</source>
        <translation>若 LED1 熄灭，说明板卡未收到任何报文：请检查电源、接线和单元号。</translation>
    </message>
    <message>
        <source>The PLC may still take the last inputs as valid. Reset the card.</source>
        <translation>PLC 可能仍把最后的输入当作有效数据。请复位板卡。</translation>
    </message>
    <message>
        <source>If it stays so, try another setting for the slot data (--packing).</source>
        <translation>若一直如此，请尝试其他“插槽数据”设置（--packing）。</translation>
    </message>
    <message>
        <source>Slot data</source>
        <translation>插槽数据</translation>
    </message>
    <message>
        <source>Without gaps</source>
        <translation>紧密排列</translation>
    </message>
    <message>
        <source>Padded to registers</source>
        <translation>按寄存器对齐</translation>
    </message>
    <message>
        <source>Counted in registers</source>
        <translation>以寄存器计长度</translation>
    </message>
    <message>
        <source>The GSDML was made for device type %1, but the host writes %2. The PLC would never connect.</source>
        <translation>该 GSDML 对应的设备类型为 %1，但主机写入的是 %2。PLC 将无法连接。</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>%1 之一</translation>
    </message>
    <message>
        <source>The new GSDML would replace its template. Choose another folder.</source>
        <translation>新的 GSDML 会覆盖它的模板。请选择其他文件夹。</translation>
    </message>
    <message>
        <source>The template has no list of texts.</source>
        <translation>模板中没有文本列表。</translation>
    </message>
    <message>
        <source>Switch on &quot;Adapt its access point&quot; (--adapt-access-point on) to change that.</source>
        <translation>如需更改，请启用“改写模板的访问点”（--adapt-access-point on）。</translation>
    </message>
    <message>
        <source>The template does not tell its GSDML version. Give it back its name, such as GSDML-V2.3-….xml.</source>
        <translation>无法得知模板的 GSDML 版本。请恢复其原文件名，例如 GSDML-V2.3-….xml。</translation>
    </message>
    <message>
        <source>The template is GSDML V%1, and modules are written for V2.3 and later.</source>
        <translation>模板为 GSDML V%1，而模块按 V2.3 及更高版本生成。</translation>
    </message>
    <message>
        <source>The template&apos;s modules do not show one record index, so %1 is a guess.</source>
        <translation>无法从模板的模块得出唯一的记录索引，因此 %1 只是推测值。</translation>
    </message>
    <message>
        <source>This access point is not one for the card, which sits in slot 0 and states its lengths.</source>
        <translation>此访问点不适用于该板卡：板卡的访问点位于插槽 0，并声明数据长度。</translation>
    </message>
    <message>
        <source>The access point has the ident number of the module %1.</source>
        <translation>访问点的 ID 号与模块 %1 相同。</translation>
    </message>
    <message>
        <source>The module %1 needs %2 of %3, and the template has %4.</source>
        <translation>模块 %1 要求 %2 达到 %3，而模板中为 %4。</translation>
    </message>
    <message>
        <source>The access point is the template&apos;s, so a PLC&apos;s catalog lists the product as &quot;%1&quot;.</source>
        <translation>访问点沿用模板，因此该产品在 PLC 硬件目录中显示为“%1”。</translation>
    </message>
    <message>
        <source>The template has fixed modules, which are replaced like the others. Check that the card does not need them.</source>
        <translation>模板含有固定模块，它们和其他模块一样被替换。请确认板卡不需要这些模块。</translation>
    </message>
    <message>
        <source>Copy the template&apos;s pictures beside the new GSDML: %1.</source>
        <translation>请将模板的图片复制到新 GSDML 所在的文件夹：%1。</translation>
    </message>
    <message>
        <source>The PLC program must set this bit. PROFINET must be up as well: RDY on and BF off.</source>
        <translation>PLC 程序必须将此位置 1。PROFINET 通信也必须正常：RDY 亮，BF 灭。</translation>
    </message>
    <message>
        <source>LEDs</source>
        <translation>指示灯</translation>
    </message>
    <message>
        <source>%1 on</source>
        <translation>%1 亮</translation>
    </message>
    <message>
        <source>%1 off</source>
        <translation>%1 灭</translation>
    </message>
    <message>
        <source>%1 flashing</source>
        <translation>%1 闪烁</translation>
    </message>
    <message>
        <source>Modbus runs without faults</source>
        <translation>Modbus 通信正常</translation>
    </message>
    <message>
        <source>Frames go both ways, but none is understood</source>
        <translation>有收有发，但报文均无法识别</translation>
    </message>
    <message>
        <source>Give all devices the same baud rate, parity and stop bits.</source>
        <translation>请将所有设备设为相同的波特率、校验和停止位。</translation>
    </message>
    <message>
        <source>Some requests fail</source>
        <translation>部分请求失败</translation>
    </message>
    <message>
        <source>The head&apos;s status bytes show which slots.</source>
        <translation>头模块的状态字节会指出是哪些插槽。</translation>
    </message>
    <message>
        <source>The head&apos;s status byte shows why.</source>
        <translation>头模块的状态字节会指出原因。</translation>
    </message>
    <message>
        <source>The line is silent</source>
        <translation>线路上没有报文</translation>
    </message>
    <message>
        <source>PROFINET must be up, and the PLC must set control bit 0 or the slot&apos;s trigger bit.</source>
        <translation>PROFINET 必须正常，且 PLC 必须将控制位 0 或该插槽的触发位置 1。</translation>
    </message>
    <message>
        <source>PROFINET must be up, the PLC must set control bit 0, and a Modbus master must be polling.</source>
        <translation>PROFINET 必须正常，PLC 必须将控制位 0 置 1，且须有 Modbus 主站在轮询。</translation>
    </message>
    <message>
        <source>Requests go out, and no device answers</source>
        <translation>请求已发出，但没有设备应答</translation>
    </message>
    <message>
        <source>Check the wiring and each slot&apos;s Modbus unit.</source>
        <translation>请检查接线和各插槽的 Modbus 单元号。</translation>
    </message>
    <message>
        <source>Requests arrive, and the gateway does not answer</source>
        <translation>收到请求，但网关不应答</translation>
    </message>
    <message>
        <source>The master must address the gateway&apos;s own unit.</source>
        <translation>主站访问的必须是网关自身的单元号。</translation>
    </message>
    <message>
        <source>The card hears no host</source>
        <translation>板卡未收到主机的报文</translation>
    </message>
    <message>
        <source>Check the power, that TX and RX are crossed, and the strap pins.</source>
        <translation>请检查电源、TX 与 RX 是否交叉连接，以及配置引脚。</translation>
    </message>
    <message>
        <source>The host is heard, but no data is exchanged</source>
        <translation>已收到主机的报文，但未交换数据</translation>
    </message>
    <message>
        <source>Finish the handshake, and look at LED2.</source>
        <translation>请完成握手，并查看 LED2。</translation>
    </message>
    <message>
        <source>The link to the host works</source>
        <translation>与主机的通信正常</translation>
    </message>
    <message>
        <source>No PROFINET link</source>
        <translation>PROFINET 未连线</translation>
    </message>
    <message>
        <source>Check the Ethernet cable.</source>
        <translation>请检查网线。</translation>
    </message>
    <message>
        <source>Linked, but not exchanging with a PLC</source>
        <translation>已连线，但未与 PLC 交换数据</translation>
    </message>
    <message>
        <source>Check the station name, the identity and the modules in the PLC&apos;s project.</source>
        <translation>请检查 PLC 项目中的设备名称、设备标识和模块。</translation>
    </message>
    <message>
        <source>PROFINET runs</source>
        <translation>PROFINET 通信正常</translation>
    </message>
    <message>
        <source>Strap pins</source>
        <translation>配置引脚</translation>
    </message>
    <message>
        <source>Set these, then reset the card</source>
        <translation>按此设置后复位板卡</translation>
    </message>
    <message>
        <source>The card&apos;s strap pins cannot give %1 bit/s.</source>
        <translation>板卡的配置引脚无法设为 %1 bit/s。</translation>
    </message>
    <message>
        <source>For %1 bit/s the strap pins SPI_MOSI, SPI_MISO and SPI_SCK must be %2 and SPI/UART 1 when the card is reset.</source>
        <translation>使用 %1 bit/s 时，板卡复位时配置引脚 SPI_MOSI、SPI_MISO、SPI_SCK 必须为 %2，SPI/UART 必须为 1。</translation>
    </message>
    <message>
        <source>No power</source>
        <translation>没有供电</translation>
    </message>
    <message>
        <source>Check the 24 V supply.</source>
        <translation>请检查 24 V 电源。</translation>
    </message>
    <message>
        <source>The gateway is starting</source>
        <translation>网关正在启动</translation>
    </message>
    <message>
        <source>Wait.</source>
        <translation>请稍候。</translation>
    </message>
    <message>
        <source>Assign the station name. A replacement gateway still has its factory name.</source>
        <translation>请分配设备名称。换上的新网关仍是出厂名称。</translation>
    </message>
    <message>
        <source>A module reports a diagnosis</source>
        <translation>有模块报告诊断</translation>
    </message>
    <message>
        <source>Compare the modules in the PLC&apos;s project with the plan.</source>
        <translation>请对照规划检查 PLC 项目中的模块。</translation>
    </message>
    <message>
        <source>Synchronisation is lost</source>
        <translation>同步丢失</translation>
    </message>
    <message>
        <source>Check the PLC&apos;s real-time settings.</source>
        <translation>请检查 PLC 的实时通信设置。</translation>
    </message>
    <message>
        <source>Nothing is connected to this port</source>
        <translation>此端口未连接任何设备</translation>
    </message>
    <message>
        <source>The port carries no traffic</source>
        <translation>端口上没有数据收发</translation>
    </message>
    <message>
        <source>Check that the PLC runs with this gateway in its project.</source>
        <translation>请确认 PLC 正在运行，且其项目中含有此网关。</translation>
    </message>
    <message>
        <source>Without a template, the access point, its ident numbers and the record index are guesses, and a real card may refuse them. Use the GSDML that came with the card as the template.</source>
        <translation>没有模板时，访问点、其 ID 号和记录索引都是推测值，真实板卡可能不接受。请用板卡附带的 GSDML 作为模板。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a choice. Write them as 0=Off;1=On, with any Chinese name behind a |.</source>
        <translation>“%1”不是有效的选项。请写成 0=Off;1=On，中文名称写在 | 之后。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a Float32, which cannot have choices.</source>
        <translation>“%1”是 Float32，不能有选项。</translation>
    </message>
    <message>
        <source>Each choice of &quot;%1&quot; needs a name and a value of its own from %2 to %3.</source>
        <translation>“%1”的每个选项都需要名称，以及 %2 到 %3 之间互不相同的值。</translation>
    </message>
    <message>
        <source>The default of &quot;%1&quot; is not among its choices.</source>
        <translation>“%1”的默认值不在其选项之中。</translation>
    </message>
    <message>
        <source>Choices (0=Off;1=On)</source>
        <translation>选项（0=Off;1=On）</translation>
    </message>
    <message>
        <source>BitArea length</source>
        <translation>BitArea 位数</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is of type %2, which cannot hold %3.</source>
        <translation>“%1”的类型为 %2，无法表示 %3。</translation>
    </message>
    <message>
        <source>Station name</source>
        <translation>设备名称</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a PROFINET station name. Use up to 63 ASCII letters, digits and inner dashes between dots, and neither an IP address nor a name like port-001.</source>
        <translation>“%1”不是有效的 PROFINET 设备名称。以点分隔的每一段最多 63 个 ASCII 字母、数字或位于中间的连字符，且不能是 IP 地址或 port-001 这类名称。</translation>
    </message>
    <message>
        <source>PROFINET names have no underscore, so the PLC&apos;s tool may give the gateway a converted name.</source>
        <translation>PROFINET 名称不含下划线，因此 PLC 组态软件可能给网关分配转换后的名称。</translation>
    </message>
    <message>
        <source>%1 bit/s is entered as Custom Baudrate. The manual promises only 2400 to 115200, so try it on the gateway.</source>
        <translation>%1 bit/s 需填入 Custom Baudrate。手册只保证 2400 到 115200，请在网关上实测。</translation>
    </message>
    <message>
        <source>A bit module carries up to 256 bits, in slave mode in whole bytes.</source>
        <translation>位模块最多 256 位，从站模式下须为整字节。</translation>
    </message>
    <message>
        <source>The manual gives only writes a count of their own. The gateway may read all %1 bits of the module, so the device should have them.</source>
        <translation>手册只允许写命令单独指定个数。网关可能读取模块的全部 %1 位，因此设备应具备这些位。</translation>
    </message>
    <message>
        <source>The start counts from 1 within the area. If the device&apos;s manual says %1, enter %2.</source>
        <translation>起始地址在所属存储区内从 1 计数。若设备手册写的是 %1，请输入 %2。</translation>
    </message>
    <message>
        <source>Modbus reserves the units above 247. The gateway takes them, but this PC cannot try them.</source>
        <translation>Modbus 保留 247 以上的单元号。网关可以使用，但本机无法试验。</translation>
    </message>
    <message>
        <source>It overwrites what slot %1 writes.</source>
        <translation>它会覆盖插槽 %1 写入的数据。</translation>
    </message>
    <message>
        <source>GSDML to install</source>
        <translation>要安装的 GSDML</translation>
    </message>
    <message>
        <source>The manual names only the SX08&apos;s file. Ask the maker whether this model has its own.</source>
        <translation>手册只给出了 SX08 的文件。请向厂家确认此型号是否有专用文件。</translation>
    </message>
    <message>
        <source>Assign the name</source>
        <translation>分配名称</translation>
    </message>
    <message>
        <source>Assign the station name to the gateway by its MAC address. It leaves the factory as %1.</source>
        <translation>请按 MAC 地址为网关分配设备名称。其出厂名称为 %1。</translation>
    </message>
    <message>
        <source>Control bit 0</source>
        <translation>控制位 0</translation>
    </message>
    <message>
        <source>The PLC program must set %1, or no cyclic request is sent.</source>
        <translation>PLC 程序必须将 %1 置 1，否则不会发送轮询请求。</translation>
    </message>
    <message>
        <source>The PLC program must set %1, or no data is exchanged.</source>
        <translation>PLC 程序必须将 %1 置 1，否则不会交换数据。</translation>
    </message>
    <message>
        <source>The PLC program must set %1 to send this request.</source>
        <translation>PLC 程序须将 %1 置 1 才会发送此请求。</translation>
    </message>
    <message>
        <source>any; the custom rate applies</source>
        <translation>任意；以自定义波特率为准</translation>
    </message>
    <message>
        <source>Status byte</source>
        <translation>状态字节</translation>
    </message>
    <message>
        <source>Control byte</source>
        <translation>控制字节</translation>
    </message>
    <message>
        <source>Slot %1, unit %2, address %3</source>
        <translation>插槽 %1，单元 %2，地址 %3</translation>
    </message>
    <message>
        <source>PLC tags</source>
        <translation>PLC 变量</translation>
    </message>
    <message>
        <source>Record index</source>
        <translation>记录索引</translation>
    </message>
    <message>
        <source>Template GSDML</source>
        <translation>GSDML 模板</translation>
    </message>
    <message>
        <source>Adapt its access point</source>
        <translation>改写模板的访问点</translation>
    </message>
    <message>
        <source>Fixed slots</source>
        <translation>固定插槽</translation>
    </message>
    <message>
        <source>Default slots</source>
        <translation>默认插槽</translation>
    </message>
    <message>
        <source>Allowed slots</source>
        <translation>允许的插槽</translation>
    </message>
    <message>
        <source>The device ID must not be 0: a GSDML does not allow it.</source>
        <translation>设备 ID 不能为 0：GSDML 不允许。</translation>
    </message>
    <message>
        <source>The C name %1 is used twice.</source>
        <translation>C 名称 %1 重复。</translation>
    </message>
    <message>
        <source>Slot %1 has a fixed or default module already.</source>
        <translation>插槽 %1 已有固定或默认模块。</translation>
    </message>
    <message>
        <source>Other modules are fixed in all its slots.</source>
        <translation>它的所有插槽都被其他固定模块占用。</translation>
    </message>
    <message>
        <source>It names slot %1, and the product has %2.</source>
        <translation>指定了插槽 %1，但产品只有 %2 个插槽。</translation>
    </message>
    <message>
        <source>The modules %1 have the same lengths. The card reports only lengths, so firmware cannot tell them apart. Give each a fixed slot, or make their lengths differ.</source>
        <translation>模块 %1 的长度相同。板卡只报告长度，固件无法区分它们。请为每个模块指定固定插槽，或使其长度不同。</translation>
    </message>
    <message>
        <source>A GSDML&apos;s first language is English, and &quot;%1&quot; will stand there too. Give it an English name, and this one as its Chinese name.</source>
        <translation>GSDML 的主语言是英语，“%1”也会出现在主语言中。请另起英文名称，并把此名称填为中文名称。</translation>
    </message>
    <message>
        <source>Slot %1 has %2 input, %3 output and %4 parameter bytes, and the GSDML has no such module for it. The PLC may use another GSDML.</source>
        <translation>插槽 %1 有 %2 个输入字节、%3 个输出字节和 %4 个参数字节，而 GSDML 中没有可用于该插槽的此类模块。PLC 使用的可能是另一个 GSDML。</translation>
    </message>
    <message>
        <source>If the gateway&apos;s RD flashes, check its unit and control bit 0; if not, the wiring.</source>
        <translation>若网关的 RD 闪烁，请检查其单元号和控制位 0；否则请检查接线。</translation>
    </message>
    <message>
        <source>An edge-triggered write is repeated until the device confirms it.</source>
        <translation>上升沿触发的写入会重复发送，直到设备确认为止。</translation>
    </message>
    <message>
        <source>Slot %1, out %2</source>
        <translation>插槽 %1，输出 %2</translation>
    </message>
    <message>
        <source>Slot %1, in %2</source>
        <translation>插槽 %1，输入 %2</translation>
    </message>
    <message>
        <source>Output %1.%2</source>
        <translation>输出 %1.%2</translation>
    </message>
    <message>
        <source>Input %1.%2</source>
        <translation>输入 %1.%2</translation>
    </message>
    <message>
        <source>Output byte %1</source>
        <translation>输出字节 %1</translation>
    </message>
    <message>
        <source>Input byte %1</source>
        <translation>输入字节 %1</translation>
    </message>
    <message>
        <source>Output word %1</source>
        <translation>输出字 %1</translation>
    </message>
    <message>
        <source>Input word %1</source>
        <translation>输入字 %1</translation>
    </message>
    <message>
        <source>Output value %1</source>
        <translation>输出值 %1</translation>
    </message>
    <message>
        <source>Input value %1</source>
        <translation>输入值 %1</translation>
    </message>
    <message>
        <source>Control word</source>
        <translation>控制字</translation>
    </message>
    <message>
        <source>Status word</source>
        <translation>状态字</translation>
    </message>
    <message>
        <source>Set point</source>
        <translation>设定值</translation>
    </message>
    <message>
        <source>Actual value</source>
        <translation>实际值</translation>
    </message>
    <message>
        <source>maintenance alarm</source>
        <translation>维护报警</translation>
    </message>
    <message>
        <source>process related</source>
        <translation>过程原因</translation>
    </message>
    <message>
        <source>function check</source>
        <translation>功能检查</translation>
    </message>
    <message>
        <source>maintenance required</source>
        <translation>需要维护</translation>
    </message>
    <message>
        <source>maintenance demanded</source>
        <translation>急需维护</translation>
    </message>
    <message>
        <source>status %1</source>
        <translation>状态 %1</translation>
    </message>
    <message>
        <source>low limit</source>
        <translation>达到下限</translation>
    </message>
    <message>
        <source>high limit</source>
        <translation>达到上限</translation>
    </message>
    <message>
        <source>constant</source>
        <translation>恒定</translation>
    </message>
    <message>
        <source>bad</source>
        <translation>坏值</translation>
    </message>
    <message>
        <source>uncertain</source>
        <translation>不确定</translation>
    </message>
    <message>
        <source>good</source>
        <translation>好值</translation>
    </message>
    <message>
        <source>ready to switch on</source>
        <translation>接通就绪</translation>
    </message>
    <message>
        <source>ready to operate</source>
        <translation>运行就绪</translation>
    </message>
    <message>
        <source>operation enabled</source>
        <translation>运行已使能</translation>
    </message>
    <message>
        <source>fault</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>no coast stop</source>
        <translation>无自由停车</translation>
    </message>
    <message>
        <source>no quick stop</source>
        <translation>无快速停车</translation>
    </message>
    <message>
        <source>switching on inhibited</source>
        <translation>禁止接通</translation>
    </message>
    <message>
        <source>warning present</source>
        <translation>有报警</translation>
    </message>
    <message>
        <source>at set point</source>
        <translation>达到设定值</translation>
    </message>
    <message>
        <source>control requested</source>
        <translation>请求控制</translation>
    </message>
    <message>
        <source>control by PLC</source>
        <translation>由 PLC 控制</translation>
    </message>
    <message>
        <source>switch on</source>
        <translation>接通</translation>
    </message>
    <message>
        <source>enable operation</source>
        <translation>使能运行</translation>
    </message>
    <message>
        <source>enable ramp</source>
        <translation>使能斜坡</translation>
    </message>
    <message>
        <source>unfreeze ramp</source>
        <translation>继续斜坡</translation>
    </message>
    <message>
        <source>enable set point</source>
        <translation>使能设定值</translation>
    </message>
    <message>
        <source>acknowledge fault</source>
        <translation>确认故障</translation>
    </message>
    <message>
        <source>outside its range</source>
        <translation>超出量程</translation>
    </message>
    <message>
        <source>no valid value</source>
        <translation>无有效值</translation>
    </message>
    <message>
        <source>%1 is an input, and cannot be written.</source>
        <translation>%1 是输入，不能写入。</translation>
    </message>
    <message>
        <source>Bit %1 %2</source>
        <translation>位 %1 %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs both a raw range and an engineering range, or neither.</source>
        <translation>“%1”必须同时给出原始值范围和工程量程，或都不给出。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has ranges, so it can have no scale and cannot be a bit.</source>
        <translation>“%1”已设置量程，因此不能再有比例系数，也不能是位。</translation>
    </message>
    <message>
        <source>still open</source>
        <translation>未检查</translation>
    </message>
    <message>
        <source>Disabled</source>
        <translation>禁止</translation>
    </message>
    <message>
        <source>%1: write two different numbers as in 4..20, not &quot;%2&quot;.</source>
        <translation>%1：请写两个不同的数，例如 4..20，而不是“%2”。</translation>
    </message>
    <message>
        <source>%1 (S7 and ET 200)</source>
        <translation>%1（S7 和 ET 200）</translation>
    </message>
    <message>
        <source>Raw range</source>
        <translation>原始值范围</translation>
    </message>
    <message>
        <source>Engineering range</source>
        <translation>工程量程</translation>
    </message>
    <message>
        <source>The card&apos;s state when the PLC leaves or downloads</source>
        <translation>PLC 断开或下载时板卡的状态</translation>
    </message>
    <message>
        <source>Empty slots in the card&apos;s table</source>
        <translation>板卡插槽表中的空插槽</translation>
    </message>
    <message>
        <source>The card refuses reserved registers</source>
        <translation>板卡拒绝访问保留寄存器</translation>
    </message>
    <message>
        <source>The card does not wait for the host to read the configuration</source>
        <translation>板卡不等待主机读取配置</translation>
    </message>
    <message>
        <source>The card stops the exchange when the host lowers its state</source>
        <translation>主机降低状态时板卡停止数据交换</translation>
    </message>
    <message>
        <source>The card takes a new identity without a reset</source>
        <translation>板卡无需复位即可接受新的设备标识</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a command. Use mute UNIT, garble UNIT, late MS, pause MS, echo or repair; for the card also reset, plc off, plc on or plc slots MODULE….</source>
        <translation>“%1”不是命令。请使用 mute UNIT、garble UNIT、late MS、pause MS、echo 或 repair；板卡还支持 reset、plc off、plc on 和 plc slots MODULE…。</translation>
    </message>
    <message>
        <source>Ranges map raw values onto engineering ones, such as 0..27648 onto 4..20, in place of the scale.</source>
        <translation>量程把原始值映射为工程值，例如把 0..27648 映射为 4..20，并取代比例系数。</translation>
    </message>
    <message>
        <source>Change the watch table</source>
        <translation>修改监视表</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>监视</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>加入趋势</translation>
    </message>
    <message>
        <source>not live</source>
        <translation>非实时</translation>
    </message>
    <message>
        <source>Paste names</source>
        <translation>粘贴名称</translation>
    </message>
    <message>
        <source>Last moved</source>
        <translation>最近变化的通道</translation>
    </message>
    <message>
        <source>Tick the box, then move one input after the other.</source>
        <translation>勾选上方选项，然后逐个触发输入。</translation>
    </message>
    <message>
        <source>Start over…</source>
        <translation>重新开始…</translation>
    </message>
    <message>
        <source>Delete the results</source>
        <translation>删除结果</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>检查范围</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>通过</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>Open again</source>
        <translation>重新检查</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>脉冲</translation>
    </message>
    <message>
        <source>All stations</source>
        <translation>所有站点</translation>
    </message>
    <message>
        <source>Did &quot;%1&quot; respond, and nothing else?</source>
        <translation>“%1”是否动作，且没有其他设备动作？</translation>
    </message>
    <message>
        <source>The next is &quot;%1&quot; of station %2.</source>
        <translation>下一个是站点 %2 的“%1”。</translation>
    </message>
    <message>
        <source>Passed, pulse the next</source>
        <translation>通过，向下一个发送脉冲</translation>
    </message>
    <message>
        <source>Pass inputs as they move</source>
        <translation>输入变化时自动判为通过</translation>
    </message>
    <message>
        <source>Value for a number</source>
        <translation>数值量的脉冲值</translation>
    </message>
    <message>
        <source>Add slaves with inputs or outputs to check their wiring.</source>
        <translation>添加带有输入或输出的从站后即可检查接线。</translation>
    </message>
    <message>
        <source>Search for a channel below, or drag channels or a station here.</source>
        <translation>在下方搜索通道，或把通道、站点拖到这里。</translation>
    </message>
    <message>
        <source>Search a channel, and add it with Enter</source>
        <translation>搜索通道，按回车添加</translation>
    </message>
    <message>
        <source>Add all found</source>
        <translation>添加全部结果</translation>
    </message>
    <message>
        <source>Channels found</source>
        <translation>找到的通道</translation>
    </message>
    <message>
        <source>No channel matches.</source>
        <translation>没有匹配的通道。</translation>
    </message>
    <message>
        <source>How to read it</source>
        <translation>读取方法</translation>
    </message>
    <message>
        <source>Export C header…</source>
        <translation>导出 C 头文件…</translation>
    </message>
    <message>
        <source>C header</source>
        <translation>C 头文件</translation>
    </message>
    <message>
        <source>Leave them</source>
        <translation>保持不变</translation>
    </message>
    <message>
        <source>Set the clock</source>
        <translation>设置时钟</translation>
    </message>
    <message>
        <source>Share of the gateway&apos;s time (%)</source>
        <translation>占用网关时间的比例 (%)</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>修改…</translation>
    </message>
    <message>
        <source>Enter the new value first.</source>
        <translation>请先输入新值。</translation>
    </message>
    <message>
        <source>Change the parameter</source>
        <translation>修改参数</translation>
    </message>
    <message>
        <source>Drive</source>
        <translation>驱动器</translation>
    </message>
    <message>
        <source>Count repeats</source>
        <translation>合并重复事件</translation>
    </message>
    <message>
        <source>All addresses</source>
        <translation>全部地址</translation>
    </message>
    <message>
        <source>No project is open. These are the board&apos;s own values, and they cannot be changed here.</source>
        <translation>没有打开项目。以下是板卡自身的值，不能在此修改。</translation>
    </message>
    <message>
        <source>Switch outputs on</source>
        <translation>使能输出</translation>
    </message>
    <message>
        <source>Switch outputs off</source>
        <translation>禁止输出</translation>
    </message>
    <message>
        <source>Stations running</source>
        <translation>运行中的站点</translation>
    </message>
    <message>
        <source>down: %1</source>
        <translation>未运行：%1</translation>
    </message>
    <message>
        <source>%1, page %2</source>
        <translation>%1，第 %2 页</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>筛选</translation>
    </message>
    <message>
        <source>Filter for %1</source>
        <translation>筛选%1</translation>
    </message>
    <message>
        <source>PLC downloads</source>
        <translation>PLC 下载</translation>
    </message>
    <message>
        <source>Take it all from a product…</source>
        <translation>全部取自产品文件…</translation>
    </message>
    <message>
        <source>Simulate the manual&apos;s worst reading</source>
        <translation>按对手册最不利的理解仿真</translation>
    </message>
    <message>
        <source>Choose a template…</source>
        <translation>选择模板…</translation>
    </message>
    <message>
        <source>PLC set-up</source>
        <translation>PLC 组态</translation>
    </message>
    <message>
        <source>Export PLC tags…</source>
        <translation>导出 PLC 变量…</translation>
    </message>
    <message>
        <source>Wait until the pulse has ended.</source>
        <translation>请等待脉冲结束。</translation>
    </message>
    <message>
        <source>The outputs are as they were before.</source>
        <translation>输出已恢复为原来的值。</translation>
    </message>
    <message>
        <source>Whole window</source>
        <translation>占满窗口</translation>
    </message>
    <message>
        <source>A slave is left out. %1</source>
        <translation>某个从站未被接管。%1</translation>
    </message>
    <message>
        <source>Station %1 is left out. %2</source>
        <translation>站点 %1 未被接管。%2</translation>
    </message>
    <message>
        <source>Showed %1, which can mean a fault</source>
        <translation>显示为 %1，可能表示故障</translation>
    </message>
    <message>
        <source>%1 in simulation</source>
        <translation>%1（仿真）</translation>
    </message>
    <message>
        <source>%1 (%2 in simulation)</source>
        <translation>%1（其中 %2 项来自仿真）</translation>
    </message>
    <message>
        <source>%1 has more digits than its size holds.</source>
        <translation>%1 的位数超出了它的长度。</translation>
    </message>
    <message>
        <source>%1 takes only whole numbers, not %2.</source>
        <translation>%1 只接受整数，不接受 %2。</translation>
    </message>
    <message>
        <source>slave</source>
        <translation>从站</translation>
    </message>
    <message>
        <source>master</source>
        <translation>主站</translation>
    </message>
    <message>
        <source>broken</source>
        <translation>已损坏</translation>
    </message>
    <message>
        <source>The pulse has ended. Say what you saw with &quot;%1&quot;.</source>
        <translation>脉冲已结束。请用“%1”记录所见结果。</translation>
    </message>
    <message>
        <source>The result is from a rehearsal with the simulator</source>
        <translation>结果来自仿真演练</translation>
    </message>
    <message>
        <source>Upgrade several gateways…</source>
        <translation>升级多个网关…</translation>
    </message>
    <message>
        <source>Select a row to see how a Modbus client reads it. Registers that need care are marked.</source>
        <translation>选择一行，可查看 Modbus 客户端应如何读取。需要特别注意的寄存器带有标记。</translation>
    </message>
    <message>
        <source>Upgrade several gateways</source>
        <translation>升级多个网关</translation>
    </message>
    <message>
        <source>One HOST or HOST:PORT on each line</source>
        <translation>每行一个 HOST 或 HOST:PORT</translation>
    </message>
    <message>
        <source>Load a list…</source>
        <translation>载入列表…</translation>
    </message>
    <message>
        <source>Check the gateways</source>
        <translation>检查网关</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Choose a firmware package first.</source>
        <translation>请先选择固件包。</translation>
    </message>
    <message>
        <source>The list</source>
        <translation>列表</translation>
    </message>
    <message>
        <source>This gateway has changed since it was checked, and was left alone. Check it again.</source>
        <translation>该网关在检查之后发生了变化，因此未作改动。请重新检查。</translation>
    </message>
    <message>
        <source>Choose a package, list the gateways, and check them. Checking writes nothing.</source>
        <translation>选择固件包，列出网关，然后检查。检查不写入任何内容。</translation>
    </message>
    <message>
        <source>Disconnect first: a gateway may take only one connection.</source>
        <translation>请先断开连接：网关可能只接受一个连接。</translation>
    </message>
    <message>
        <source>To report a problem with this program, write to %1.</source>
        <translation>如需报告本程序的问题，请反馈至%1。</translation>
    </message>
    <message>
        <source>the repository that you got it from</source>
        <translation>您获取本程序的代码仓库</translation>
    </message>
    <message>
        <source>They are restored first.</source>
        <translation>将先恢复这些输出。</translation>
    </message>
    <message>
        <source>To restore them first, add --restore-outputs.</source>
        <translation>要先恢复这些输出，请加上 --restore-outputs。</translation>
    </message>
    <message>
        <source>--restore-outputs goes with operate.</source>
        <translation>--restore-outputs 只能与 operate 一起使用。</translation>
    </message>
    <message>
        <source>Before Operate, restore the outputs that this PC has written</source>
        <translation>进入 Operate 之前，恢复本机写入过的输出</translation>
    </message>
    <message>
        <source>The check goes on when the board answers again.</source>
        <translation>板卡恢复应答后，检查将继续进行。</translation>
    </message>
    <message>
        <source>The end is tried until it succeeds.</source>
        <translation>程序会不断尝试结束脉冲，直到成功。</translation>
    </message>
    <message>
        <source>Ctrl-C gives up.</source>
        <translation>按 Ctrl-C 放弃。</translation>
    </message>
    <message>
        <source>Cancelled. The pulse was cut short, and the output is as it was before.</source>
        <translation>已取消。脉冲已提前结束，输出已恢复原状。</translation>
    </message>
    <message>
        <source>Then press Enter.</source>
        <translation>然后按回车键。</translation>
    </message>
    <message>
        <source>The profile is saved. Use it with: --profile &quot;%1&quot;</source>
        <translation>网关映射配置已保存。使用方法：--profile &quot;%1&quot;</translation>
    </message>
    <message>
        <source>No profile fits this gateway. The manual says where to send the report.</source>
        <translation>没有适合此网关的网关映射配置。手册中说明了应把报告发往何处。</translation>
    </message>
    <message>
        <source>--profile-out and --input need --fit.</source>
        <translation>--profile-out 和 --input 需要与 --fit 一起使用。</translation>
    </message>
    <message>
        <source>Check the profile&apos;s assumptions, or find a profile that fits</source>
        <translation>检查网关映射配置的各项假设，或找出合适的配置</translation>
    </message>
    <message>
        <source>Find mapping, request sizes and checksum; without this, only read</source>
        <translation>找出寄存器映射、请求长度和校验和；不加此项则只读取</translation>
    </message>
    <message>
        <source>A digital input that you will operate; give one on each of two slaves</source>
        <translation>将由您操作的数字量输入；在两个从站上各指定一个</translation>
    </message>
    <message>
        <source>Enable writing</source>
        <translation>允许写入</translation>
    </message>
    <message>
        <source>Check this gateway…</source>
        <translation>检查此网关…</translation>
    </message>
    <message>
        <source>Check of the gateway</source>
        <translation>网关检查</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>检查项</translation>
    </message>
    <message>
        <source>Register mapping</source>
        <translation>寄存器映射</translation>
    </message>
    <message>
        <source>No register shows a master board. Check the address and the unit number.</source>
        <translation>没有任何寄存器显示出主站板卡。请检查地址和单元号。</translation>
    </message>
    <message>
        <source>The board&apos;s memory starts at register %1 and is read with function %2.</source>
        <translation>板卡的存储区从寄存器 %1 开始，用功能码 %2 读取。</translation>
    </message>
    <message>
        <source>Register numbers count bytes.</source>
        <translation>寄存器号按字节计数。</translation>
    </message>
    <message>
        <source>Register numbers count words.</source>
        <translation>寄存器号按字计数。</translation>
    </message>
    <message>
        <source>The two bytes of each register are swapped.</source>
        <translation>每个寄存器的两个字节互换。</translation>
    </message>
    <message>
        <source>Reads</source>
        <translation>读取</translation>
    </message>
    <message>
        <source>A request reads at most %1 registers.</source>
        <translation>一次请求最多读取 %1 个寄存器。</translation>
    </message>
    <message>
        <source>Reserved words</source>
        <translation>保留字</translation>
    </message>
    <message>
        <source>The gateway refuses them, so they are left out.</source>
        <translation>网关拒绝读取保留字，因此将跳过它们。</translation>
    </message>
    <message>
        <source>The gateway reads them.</source>
        <translation>网关可以读取保留字。</translation>
    </message>
    <message>
        <source>Reading outputs</source>
        <translation>读取输出</translation>
    </message>
    <message>
        <source>The gateway refuses to read the outputs.</source>
        <translation>网关拒绝读取输出。</translation>
    </message>
    <message>
        <source>The gateway shows data where the outputs are assumed.</source>
        <translation>网关在假设的输出位置显示有数据。</translation>
    </message>
    <message>
        <source>Hardware %1, firmware %2, boot firmware %3.</source>
        <translation>硬件 %1，固件 %2，引导固件 %3。</translation>
    </message>
    <message>
        <source>They were not found, so they stay untouched.</source>
        <translation>未找到网关设置，因此不会改动它们。</translation>
    </message>
    <message>
        <source>They say that this gateway is simulated.</source>
        <translation>网关设置表明此网关是仿真的。</translation>
    </message>
    <message>
        <source>They are where the profile expects them.</source>
        <translation>网关设置位于网关映射配置所预期的位置。</translation>
    </message>
    <message>
        <source>The connection is read-only, so writes and the checksum were not tried.</source>
        <translation>连接为只读，因此没有试验写入和校验和。</translation>
    </message>
    <message>
        <source>The board runs its boot firmware, so writes and the checksum were not tried.</source>
        <translation>板卡正在运行引导固件，因此没有试验写入和校验和。</translation>
    </message>
    <message>
        <source>The board&apos;s processor hangs, so writes and the checksum were not tried.</source>
        <translation>板卡的处理器已挂起，因此没有试验写入和校验和。</translation>
    </message>
    <message>
        <source>The gateway maps %1 bytes of inputs and %2 bytes of outputs.</source>
        <translation>网关映射了 %1 字节输入和 %2 字节输出。</translation>
    </message>
    <message>
        <source>The profile assumes that the image grows with the configuration.</source>
        <translation>网关映射配置假设过程映像随配置增大。</translation>
    </message>
    <message>
        <source>Only function 4 shows the inputs.</source>
        <translation>只有功能码 4 能读到输入。</translation>
    </message>
    <message>
        <source>Size of the process image</source>
        <translation>过程映像的大小</translation>
    </message>
    <message>
        <source>Checked gateway</source>
        <translation>已检查的网关</translation>
    </message>
    <message>
        <source>Looking for the board&apos;s registers</source>
        <translation>正在查找板卡的寄存器</translation>
    </message>
    <message>
        <source>Trying reads</source>
        <translation>正在试验读取</translation>
    </message>
    <message>
        <source>They are assumed. Confirm them with one input on each of two slaves before you write outputs.</source>
        <translation>这些位置是假设的。写输出之前，请在两个从站上各用一个输入加以确认。</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>校验和</translation>
    </message>
    <message>
        <source>The check reads registers and asks the board for the counters of a slave, with several checksums. It changes no output and no configuration, so a plant runs on. A PLC that uses the board&apos;s pipe may have to repeat a command.</source>
        <translation>检查会读取寄存器，并用多种校验和向板卡查询一个从站的计数器。它不改变任何输出和配置，因此系统继续运行。使用板卡管道的 PLC 可能需要重发一条命令。</translation>
    </message>
    <message>
        <source>Both inputs were found. The inputs start at %1.</source>
        <translation>两个输入都已找到。输入从 %1 开始。</translation>
    </message>
    <message>
        <source>The first byte is in the low half of a register.</source>
        <translation>第一个字节位于寄存器的低半部分。</translation>
    </message>
    <message>
        <source>The first byte is in the high half of a register.</source>
        <translation>第一个字节位于寄存器的高半部分。</translation>
    </message>
    <message>
        <source>These inputs do not show whether each slave starts on a word. For that, one of them must come after a slave with an odd number of input bytes.</source>
        <translation>这两个输入无法表明每个从站是否从字边界开始。为此，其中一个输入必须位于输入字节数为奇数的从站之后。</translation>
    </message>
    <message>
        <source>Each slave starts on a word.</source>
        <translation>每个从站都从字边界开始。</translation>
    </message>
    <message>
        <source>The slaves follow each other without a gap.</source>
        <translation>各从站首尾相接，没有间隙。</translation>
    </message>
    <message>
        <source>The outputs are taken to follow the same rules from %1.</source>
        <translation>输出被认为以同样的方式从 %1 开始排列。</translation>
    </message>
    <message>
        <source>Reads cannot find the outputs, so %1 is a guess. Test it with one output on a bench.</source>
        <translation>读取无法找到输出，因此 %1 只是推测。请在测试台上用一个输出试验。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; of station %2 (%3)</source>
        <translation>站 %2 的“%1”（%3）</translation>
    </message>
    <message>
        <source>Choose two digital inputs of two different slaves.</source>
        <translation>请选择两个不同从站上的两个数字量输入。</translation>
    </message>
    <message>
        <source>Step 1 of 4: Leave %1 and %2 at rest.</source>
        <translation>第 1 步（共 4 步）：让 %1 和 %2 保持静止。</translation>
    </message>
    <message>
        <source>Step 2 of 4: Operate %1, and hold it.</source>
        <translation>第 2 步（共 4 步）：操作 %1 并保持。</translation>
    </message>
    <message>
        <source>Step 3 of 4: Release %1. Operate %2, and hold it.</source>
        <translation>第 3 步（共 4 步）：松开 %1。操作 %2 并保持。</translation>
    </message>
    <message>
        <source>Step 4 of 4: Release %1.</source>
        <translation>第 4 步（共 4 步）：松开 %1。</translation>
    </message>
    <message>
        <source>Station %1 does not exchange data, so its inputs cannot be seen.</source>
        <translation>站 %1 未进行数据交换，因此看不到它的输入。</translation>
    </message>
    <message>
        <source>No bit of the process image has followed %1.</source>
        <translation>过程映像中没有任何位随 %1 变化。</translation>
    </message>
    <message>
        <source>The two inputs were not found as the project places them. Check that you operated these two inputs, and start again.</source>
        <translation>没有在项目所规定的位置找到这两个输入。请确认操作的正是这两个输入，然后重新开始。</translation>
    </message>
    <message>
        <source>More than one layout of the process image fits these two inputs. Start again with an input of the first slave and one of the last.</source>
        <translation>有多种过程映像布局符合这两个输入。请用第一个从站和最后一个从站的输入重新开始。</translation>
    </message>
    <message>
        <source>Reading the process image</source>
        <translation>正在读取过程映像</translation>
    </message>
    <message>
        <source>Writes</source>
        <translation>写入</translation>
    </message>
    <message>
        <source>The gateway refuses to write into the board&apos;s pipe.</source>
        <translation>网关拒绝写入板卡的管道。</translation>
    </message>
    <message>
        <source>The gateway takes only function 6, which writes one register.</source>
        <translation>网关只接受功能码 6，每次写一个寄存器。</translation>
    </message>
    <message>
        <source>Function 16 writes at most %1 registers.</source>
        <translation>功能码 16 最多写入 %1 个寄存器。</translation>
    </message>
    <message>
        <source>Trying the checksums</source>
        <translation>正在试验校验和</translation>
    </message>
    <message>
        <source>Delays</source>
        <translation>延迟</translation>
    </message>
    <message>
        <source>Reads showed a write up to %1 ms late, and a reply took up to %2 ms. The profile allows %3 ms and %4 ms.</source>
        <translation>写入的内容最多延迟 %1 ms 才能读到，应答最长用时 %2 ms。网关映射配置分别允许 %3 ms 和 %4 ms。</translation>
    </message>
    <message>
        <source>The checksum is the sum or the exclusive or of the data. The test frame has only one word of data, so it cannot tell which. Try a download on a bench.</source>
        <translation>校验和是数据的累加和或异或值。测试帧只有一个数据字，因此无法区分两者。请在测试台上试验一次下载。</translation>
    </message>
    <message>
        <source>The board answers the test frame with none of the known checksums.</source>
        <translation>无论使用哪种已知的校验和，板卡都不应答测试帧。</translation>
    </message>
    <message>
        <source>The board takes the test frame with any checksum.</source>
        <translation>板卡接受带有任意校验和的测试帧。</translation>
    </message>
    <message>
        <source>The board refuses the test frame with code %1 under every known checksum.</source>
        <translation>无论使用哪种已知的校验和，板卡都以代码 %1 拒绝测试帧。</translation>
    </message>
    <message>
        <source>Trying the pipe</source>
        <translation>正在试验管道</translation>
    </message>
    <message>
        <source>The board runs its boot firmware.</source>
        <translation>板卡正在运行引导固件。</translation>
    </message>
    <message>
        <source>The plant runs on.</source>
        <translation>系统继续运行。</translation>
    </message>
    <message>
        <source>This gateway does not show the outputs, so it is unknown whether another client, such as a PLC, writes them. Their layout is not known to be unchanged, so nothing was downloaded. Make sure that no such client writes the old layout, and then start the master in spite of it.</source>
        <translation>此网关不显示输出，因此不知道是否有其他客户端（例如 PLC）在写输出。无法确定输出布局未变，因此没有下载任何内容。请确保没有此类客户端按旧布局写入，然后仍然启动主站。</translation>
    </message>
    <message>
        <source>The gateway refuses writes to DPRM_HOSTTST, so the board cannot show later that it runs this project. The configuration will count as not verified.</source>
        <translation>网关拒绝写入 DPRM_HOSTTST，因此板卡以后无法表明它运行的是此项目。该配置将被视为未验证。</translation>
    </message>
    <message>
        <source>The gateway refuses writes to DPRM_HOSTTST, which holds the mark of another configuration. Restart the board to erase the mark.</source>
        <translation>网关拒绝写入 DPRM_HOSTTST，而其中保存着另一个配置的标记。请重启板卡以清除该标记。</translation>
    </message>
    <message>
        <source>The gateway maps only %1 bytes of outputs, and the project needs %2.</source>
        <translation>网关只映射了 %1 字节输出，而项目需要 %2 字节。</translation>
    </message>
    <message>
        <source>The outputs are written. This gateway cannot read them back.</source>
        <translation>输出已写入。此网关无法回读输出。</translation>
    </message>
    <message>
        <source>Or this gateway reads all outputs as zero. In that case the write has cleared the other outputs in the same registers, and the gateway profile must say that outputs are not readable.</source>
        <translation>也可能是此网关把所有输出都读为零。若是如此，这次写入已清除了同一寄存器中的其他输出，必须在网关映射配置中注明输出不可读。</translation>
    </message>
    <message>
        <source>This gateway does not show the outputs, so this write would clear the other outputs in the same register. Write both bytes of each register.</source>
        <translation>此网关不显示输出，因此这次写入会清除同一寄存器中的其他输出。请写入每个寄存器的两个字节。</translation>
    </message>
    <message>
        <source>This gateway does not show the outputs, so their present values are unknown.</source>
        <translation>此网关不显示输出，因此输出的当前值未知。</translation>
    </message>
    <message>
        <source>Another board now answers at %1: its ID is %2, and the ID was %3 before. Nothing was written to it. Check whether two gateways have the same address.</source>
        <translation>现在 %1 处应答的是另一块板卡：其 ID 为 %2，而之前的 ID 为 %3。没有向它写入任何内容。请检查是否有两个网关使用同一地址。</translation>
    </message>
    <message>
        <source>The gateway does not show the command that was written into the pipe.</source>
        <translation>网关没有显示已写入管道的命令。</translation>
    </message>
    <message>
        <source>The board did not answer the pipe command within %1 ms. It may need more time or another checksum, or its processor may hang.</source>
        <translation>板卡在 %1 ms 内未应答管道命令。它可能需要更长的时间或另一种校验和，也可能是处理器已挂起。</translation>
    </message>
    <message>
        <source>The checksum of the board&apos;s reply is wrong.</source>
        <translation>板卡应答的校验和有误。</translation>
    </message>
    <message>
        <source>Choose &quot;Check this gateway&quot; in the Online menu to get a profile that fits.</source>
        <translation>请在“在线”菜单中选择“检查此网关”，以获得合适的网关映射配置。</translation>
    </message>
    <message>
        <source>The board may expect another checksum than the gateway profile names.</source>
        <translation>板卡要求的校验和可能与网关映射配置中的不同。</translation>
    </message>
    <message>
        <source>The gateway profile has not been verified for this, so it is an assumption.</source>
        <translation>网关映射配置在这一点上尚未验证，因此这只是假设。</translation>
    </message>
    <message>
        <source>This gateway writes one register at a time, so a longer value is half old and half new for a moment.</source>
        <translation>此网关每次只写一个寄存器，因此较长的值会在短时间内一半是旧值、一半是新值。</translation>
    </message>
    <message>
        <source>Stations %1 to %2 share a control register that the master does not clear. This command may outlast a download, and may cancel an earlier one for another of these stations.</source>
        <translation>站 %1 至 %2 共用一个控制寄存器，主站不会清除它。此命令可能在下载之后仍然有效，也可能取消先前对其中另一个站的命令。</translation>
    </message>
    <message>
        <source>The board runs its boot firmware, because this PC is upgrading it.</source>
        <translation>板卡正在运行引导固件，因为本机正在对其升级。</translation>
    </message>
    <message>
        <source>It was begun with switch SW3, so use that method again.</source>
        <translation>上次升级是通过开关 SW3 开始的，请再次使用该方式。</translation>
    </message>
    <message>
        <source>With SW3 ON, the SYS LED is red until the Ethernet link is up, then green, and it flashes green during the transfer. With SW3 OFF, steady green means that the firmware runs, and flashing red that it has failed to start.</source>
        <translation>SW3 为 ON 时，SYS 指示灯在以太网连通前为红色，连通后为绿色，传输期间绿色闪烁。SW3 为 OFF 时，绿色常亮表示固件正在运行，红色闪烁表示固件启动失败。</translation>
    </message>
    <message>
        <source>The board has restarted into its boot firmware again. If SW3 is still ON, set it to OFF and cycle the power. If it is OFF, the board rejects the image: abort, and repeat the upgrade.</source>
        <translation>板卡重启后再次进入了引导固件。如果 SW3 仍为 ON，请拨到 OFF 并重新上电。如果已是 OFF，说明板卡拒绝该映像：请中止并重新升级。</translation>
    </message>
    <message>
        <source>The board runs its boot firmware although it has a working one, so switch SW3 is probably ON. The new firmware starts only once SW3 is OFF.</source>
        <translation>板卡已有工作固件，却在运行引导固件，因此开关 SW3 很可能为 ON。只有 SW3 为 OFF 时新固件才会启动。</translation>
    </message>
    <message>
        <source>The board has restarted or has had a download since you were asked, so the command was not sent. Check the board, and give the command again.</source>
        <translation>自询问您之后，板卡已重启或被重新下载，因此命令未发送。请检查板卡，然后重新发出命令。</translation>
    </message>
    <message>
        <source>Values are not recorded, because the file cannot be written</source>
        <translation>文件无法写入，数值未被记录</translation>
    </message>
    <message>
        <source>The recording has a gap from now on, because %1 has not been free for writing for too long. Close the program that reads it.</source>
        <translation>%1 长时间无法写入，记录从现在起出现断点。请关闭正在读取它的程序。</translation>
    </message>
    <message>
        <source>Values are recorded in %1 again.</source>
        <translation>已恢复向 %1 记录数值。</translation>
    </message>
    <message>
        <source>Waiting for another program to unlock %1</source>
        <translation>正在等待其他程序解锁 %1</translation>
    </message>
    <message>
        <source>Another program is reading %1, so the end of the recording is missing from that file. The whole recording is saved as %2.</source>
        <translation>其他程序正在读取 %1，因此该文件缺少记录的末尾部分。完整的记录已另存为 %2。</translation>
    </message>
    <message>
        <source>Another program is using %1.</source>
        <translation>其他程序正在使用 %1。</translation>
    </message>
    <message>
        <source>The end of the recording could not be saved, and is missing from %1.</source>
        <translation>记录的末尾部分未能保存，%1 中缺少这部分。</translation>
    </message>
    <message>
        <source>The latest results of the loop check are not saved.</source>
        <translation>回路检查的最新结果未保存。</translation>
    </message>
    <message>
        <source>These values were written from this PC and have not been taken back. They take effect in Operate:</source>
        <translation>以下值由本机写入，且尚未撤回。它们将在 Operate 状态下生效：</translation>
    </message>
    <message>
        <source>Station %1: %2</source>
        <translation>站点 %1：%2</translation>
    </message>
    <message>
        <source>Another program on this PC is pulsing an output of this board. Wait until that pulse has ended.</source>
        <translation>本机上的另一个程序正在对此板卡的输出执行脉冲。请等待该脉冲结束。</translation>
    </message>
    <message>
        <source>Writing is not enabled.</source>
        <translation>未允许写入。</translation>
    </message>
    <message>
        <source>Writing is disabled, because the board has restarted or has had a download.</source>
        <translation>已禁止写入，因为板卡已重启或被重新下载。</translation>
    </message>
    <message>
        <source>Writing is disabled, because the board may have restarted or had a download from another client.</source>
        <translation>已禁止写入，因为板卡可能已重启，或被其他客户端重新下载。</translation>
    </message>
    <message>
        <source>Writing is disabled, because the board hangs.</source>
        <translation>已禁止写入，因为板卡无响应。</translation>
    </message>
    <message>
        <source>Writing is disabled, because the link to the board was lost.</source>
        <translation>已禁止写入，因为与板卡的连接中断过。</translation>
    </message>
    <message>
        <source>Writing is disabled, because the board has had a download.</source>
        <translation>已禁止写入，因为板卡已被重新下载。</translation>
    </message>
    <message>
        <source>Another client or a download has changed the output since.</source>
        <translation>此后其他客户端或一次下载改变了该输出。</translation>
    </message>
    <message>
        <source>The board may have restarted or had a download since, so the output stays at zero.</source>
        <translation>板卡此后可能已重启或被重新下载，因此该输出保持为零。</translation>
    </message>
    <message>
        <source>The board has restarted or has had a download since.</source>
        <translation>板卡此后已重启或被重新下载。</translation>
    </message>
    <message>
        <source>The output STILL has the value that was written.</source>
        <translation>该输出仍然保持所写入的值！</translation>
    </message>
    <message>
        <source>Not restored: %1.</source>
        <translation>未恢复：%1。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands for more than one channel. Name the one that you mean by its place: %2.</source>
        <translation>“%1”对应多个通道。请用位置指明其中一个：%2。</translation>
    </message>
    <message>
        <source>DP-V1 alarms are on, but the board&apos;s manual has no frame to acknowledge an alarm. The device may stop reporting after its first alarm. Switch the alarms off, or test them on a bench.</source>
        <translation>DP-V1 报警已启用，但板卡手册中没有用于确认报警的帧。设备可能在第一次报警之后不再报告。请关闭报警，或在测试台上试验。</translation>
    </message>
    <message>
        <source>With two DP lines, the board expects its host to report in SLAVEG_CTRL whether all slaves exchange data. This program does not do that, and the gateway may not either. Test the switch-over on a bench.</source>
        <translation>使用两条 DP 线路时，板卡要求其主机在 SLAVEG_CTRL 中报告是否所有从站都在进行数据交换。本程序不会这样做，网关也可能不会。请在测试台上试验切换。</translation>
    </message>
    <message>
        <source>Slot %1 has more than one tag named &quot;%2&quot;. Rename one of them first.</source>
        <translation>插槽 %1 中有多个名为“%2”的变量。请先重命名其中一个。</translation>
    </message>
    <message>
        <source>This channel has a result from the real plant. A simulation does not replace it.</source>
        <translation>此通道已有来自真实系统的结果，仿真结果不能取代它。</translation>
    </message>
    <message>
        <source>The project has changed. Select the channel again.</source>
        <translation>项目已更改。请重新选择通道。</translation>
    </message>
    <message>
        <source>The project is saved, but the results of its loop check have not followed this change. Check the changed station again.</source>
        <translation>项目已保存，但其回路检查的结果未能随此更改更新。请重新检查更改过的站点。</translation>
    </message>
    <message>
        <source>Let another board answer at this address, or the first one again</source>
        <translation>让另一块板卡在此地址应答，或换回第一块</translation>
    </message>
    <message>
        <source>Each pipe command takes (ms)</source>
        <translation>每条管道命令用时 (ms)</translation>
    </message>
    <message>
        <source>Frame 0x0003 fails for a slave that is not configured</source>
        <translation>对未配置的从站，帧 0x0003 失败</translation>
    </message>
    <message>
        <source>A wrong checksum gets the same code as other errors</source>
        <translation>校验和错误与其他错误使用同一代码</translation>
    </message>
    <message>
        <source>A wrong checksum gets no reply</source>
        <translation>校验和错误时不应答</translation>
    </message>
    <message>
        <source>Reads show a copy that is up to this old (ms)</source>
        <translation>读到的副本最多滞后 (ms)</translation>
    </message>
    <message>
        <source>Reserved words are refused</source>
        <translation>拒绝访问保留字</translation>
    </message>
    <message>
        <source>Only the configured process image is mapped</source>
        <translation>只映射已配置的过程映像</translation>
    </message>
    <message>
        <source>Writes to DPRM_HOSTTST are refused</source>
        <translation>拒绝写入 DPRM_HOSTTST</translation>
    </message>
    <message>
        <source>Only function 4 shows the inputs</source>
        <translation>只有功能码 4 能读到输入</translation>
    </message>
    <message>
        <source>Only function 6 writes</source>
        <translation>只能用功能码 6 写入</translation>
    </message>
    <message>
        <source>Outputs read as zero</source>
        <translation>输出读为零</translation>
    </message>
    <message>
        <source>None of the checksums that we know fits. Behind the start frame stands: %1.</source>
        <translation>我们已知的校验和都不符合。起始帧之后的内容是：%1。</translation>
    </message>
    <message>
        <source>Discard these results</source>
        <translation>放弃这些结果</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is still running. Aborting it can leave the board half way.</source>
        <translation>“%1”仍在执行。中止它可能使板卡停在中间状态。</translation>
    </message>
    <message>
        <source>Abort</source>
        <translation>中止</translation>
    </message>
    <message>
        <source>This project belongs to another gateway, so the connection to %1 was closed.</source>
        <translation>此项目属于另一个网关，因此已断开与 %1 的连接。</translation>
    </message>
    <message>
        <source>Aborting now can leave the board without firmware until the upgrade is repeated.</source>
        <translation>现在中止可能使板卡没有固件，直到重新升级。</translation>
    </message>
    <message>
        <source>Repeat the upgrade…</source>
        <translation>重新升级…</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Start the check</source>
        <translation>开始检查</translation>
    </message>
    <message>
        <source>Save the profile…</source>
        <translation>保存网关映射配置…</translation>
    </message>
    <message>
        <source>Copy the report</source>
        <translation>复制报告</translation>
    </message>
    <message>
        <source>The check uses the present connection to %1.</source>
        <translation>检查使用当前与 %1 的连接。</translation>
    </message>
    <message>
        <source>First station</source>
        <translation>第一个站</translation>
    </message>
    <message>
        <source>First input</source>
        <translation>第一个输入</translation>
    </message>
    <message>
        <source>Second station</source>
        <translation>第二个站</translation>
    </message>
    <message>
        <source>Second input</source>
        <translation>第二个输入</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>重新开始</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>Confirm the process image</source>
        <translation>确认过程映像</translation>
    </message>
    <message>
        <source>Then click Continue.</source>
        <translation>然后单击“继续”。</translation>
    </message>
    <message>
        <source>Choose two inputs that you can operate. The board must run this project.</source>
        <translation>请选择两个您能够操作的输入。板卡必须正在运行此项目。</translation>
    </message>
    <message>
        <source>For this step, open a project with two slaves, and download it.</source>
        <translation>要进行这一步，请打开一个有两个从站的项目并下载。</translation>
    </message>
    <message>
        <source>Both inputs were found. Save the profile to keep the result.</source>
        <translation>两个输入都已找到。请保存网关映射配置以保留结果。</translation>
    </message>
    <message>
        <source>The profile is saved.</source>
        <translation>网关映射配置已保存。</translation>
    </message>
    <message>
        <source>The profile is saved, and the next connection uses it.</source>
        <translation>网关映射配置已保存，下次连接将使用它。</translation>
    </message>
    <message>
        <source>The results appear here.</source>
        <translation>结果将显示在这里。</translation>
    </message>
    <message>
        <source>Check this gateway</source>
        <translation>检查此网关</translation>
    </message>
    <message>
        <source>This project belongs to the gateway %1, but you are connected to %2.</source>
        <translation>此项目属于网关 %1，但当前连接的是 %2。</translation>
    </message>
    <message>
        <source>Restore outputs, then run</source>
        <translation>恢复输出后运行</translation>
    </message>
    <message>
        <source>The board runs its boot firmware, so there are no outputs to stop.</source>
        <translation>板卡正在运行引导固件，因此没有需要停止的输出。</translation>
    </message>
    <message>
        <source>Writing enabled</source>
        <translation>已允许写入</translation>
    </message>
    <message>
        <source>Writing is enabled: machines may move.</source>
        <translation>已允许写入：设备可能动作。</translation>
    </message>
    <message>
        <source>You have changed outputs of these stations: %1. They keep these values, unless you restore the values from before.</source>
        <translation>您改动了以下站点的输出：%1。除非恢复原来的值，否则它们将保持现值。</translation>
    </message>
    <message>
        <source>Restore outputs</source>
        <translation>恢复输出</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>写入</translation>
    </message>
    <message>
        <source>Unfinished pulse</source>
        <translation>未结束的脉冲</translation>
    </message>
    <message>
        <source>Give up</source>
        <translation>放弃</translation>
    </message>
    <message>
        <source>Choose the PC&apos;s port and start. Write slots run only while writing is enabled, and if they have a value.</source>
        <translation>选择本机串口并启动。写插槽只有在允许写入且已给定数值时才执行。</translation>
    </message>
    <message>
        <source>The latest results of the loop check are not saved yet, because another program keeps %1 locked.</source>
        <translation>其他程序锁定了 %1，因此回路检查的最新结果尚未保存。</translation>
    </message>
    <message>
        <source>To work with the other board, connect again.</source>
        <translation>要使用另一块板卡，请重新连接。</translation>
    </message>
    <message>
        <source>Writing is disabled, because nobody was working here.</source>
        <translation>已禁止写入，因为长时间无人操作。</translation>
    </message>
    <message>
        <source>Save a copy now</source>
        <translation>立即保存副本</translation>
    </message>
    <message>
        <source>Copy files, folders and archives into the catalog</source>
        <translation>把文件、文件夹和压缩包复制到设备目录</translation>
    </message>
    <message>
        <source>Hex bytes: the diagnosis, or a whole telegram</source>
        <translation>十六进制字节：诊断数据，或完整报文</translation>
    </message>
    <message>
        <source>Print the profile of this project</source>
        <translation>输出此项目的网关映射配置</translation>
    </message>
    <message>
        <source>With --last-complete, the last download that the capture holds whole is taken.</source>
        <translation>加上 --last-complete 后，采用抓包中最后一次完整的下载。</translation>
    </message>
    <message>
        <source>--baud needs --identify, since it changes the board&apos;s configuration.</source>
        <translation>--baud 需要与 --identify 一起使用，因为它会改变板卡的配置。</translation>
    </message>
    <message>
        <source>Show what an imported slave keeps or could be instead</source>
        <translation>显示导入的从站保留的字节及可替换的模块</translation>
    </message>
    <message>
        <source>List what the import left out, or dismiss it</source>
        <translation>列出未导入的内容，或将其移除</translation>
    </message>
    <message>
        <source>The number of an entry, or &quot;all&quot;</source>
        <translation>条目的编号，或“all”</translation>
    </message>
    <message>
        <source>Take an earlier download if the last one is incomplete</source>
        <translation>最后一次下载不完整时，采用较早的一次</translation>
    </message>
    <message>
        <source>The bus&apos;s baud rate, for --identify</source>
        <translation>总线的波特率，用于 --identify</translation>
    </message>
    <message>
        <source>Import an existing plant…</source>
        <translation>导入现有系统…</translation>
    </message>
    <message>
        <source>Left out by the import…</source>
        <translation>未导入的内容…</translation>
    </message>
    <message>
        <source>The project&apos;s gateway profile</source>
        <translation>项目的网关映射配置</translation>
    </message>
    <message>
        <source>Cannot unpack %1: it has a password.</source>
        <translation>无法解压 %1：它设有密码。</translation>
    </message>
    <message>
        <source>%1 is not an archive that can be read here, or it is damaged.</source>
        <translation>%1 不是可读取的压缩包，或已损坏。</translation>
    </message>
    <message>
        <source>%1 is a program without an archive that can be read here. Install it, and import the folder with its GSD files.</source>
        <translation>%1 是一个程序，其中没有可读取的压缩包。请先安装它，再导入含有 GSD 文件的文件夹。</translation>
    </message>
    <message>
        <source>%1 is damaged or cut off, so the rest of it is not read.</source>
        <translation>%1 已损坏或不完整，其余部分未读取。</translation>
    </message>
    <message>
        <source>It has a password.</source>
        <translation>它设有密码。</translation>
    </message>
    <message>
        <source>It is damaged.</source>
        <translation>它已损坏。</translation>
    </message>
    <message>
        <source>It is packed by a method that cannot be read here (%1).</source>
        <translation>它使用的压缩方法（%1）无法在此读取。</translation>
    </message>
    <message>
        <source>Unpack the archive with another program, and import the folder.</source>
        <translation>请用其他程序解压，然后导入该文件夹。</translation>
    </message>
    <message>
        <source>Cannot unpack %1.</source>
        <translation>无法解压 %1。</translation>
    </message>
    <message>
        <source>Device files imported into %1: %2.</source>
        <translation>已导入到 %1 的设备文件：%2 个。</translation>
    </message>
    <message>
        <source>A project of STEP 7 or TIA Portal cannot be read here. In STEP 7, open HW Config, choose Station → Export, and import the .cfg file.</source>
        <translation>无法在此读取 STEP 7 或 TIA Portal 的项目。请在 STEP 7 中打开 HW Config，选择 Station → Export，然后导入 .cfg 文件。</translation>
    </message>
    <message>
        <source>These bytes start as a whole telegram, but its length or checksum is wrong. Copy exactly one telegram, from 68 to 16.</source>
        <translation>这些字节的开头像完整报文，但长度或校验和不对。请恰好复制一条报文，从 68 到 16。</translation>
    </message>
    <message>
        <source>a slave&apos;s answer to Slave_Diag</source>
        <translation>从站对 Slave_Diag 的应答</translation>
    </message>
    <message>
        <source>These bytes are a whole telegram, but not %1.</source>
        <translation>这些字节是一条完整报文，但不是%1。</translation>
    </message>
    <message>
        <source>Errors: %1. Warnings: %2.</source>
        <translation>错误：%1 个。警告：%2 个。</translation>
    </message>
    <message>
        <source>It has imported parameter bytes, which differ from those that PB Studio would send. See &quot;Review imported bytes&quot;.</source>
        <translation>它带有导入的参数字节，与 PB Studio 本会发送的不同。请查看“检查导入的字节”。</translation>
    </message>
    <message>
        <source>It is in a group, but its Station_Status stays as it was imported, so it may ignore Sync or Freeze.</source>
        <translation>它属于某个组，但其 Station_Status 保持导入时的值，因此可能不响应同步或冻结命令。</translation>
    </message>
    <message>
        <source>Its imported diagnosis length is %1, and its GSD allows %2, so a diagnosis may be cut. See &quot;Review imported bytes&quot;.</source>
        <translation>其导入的诊断长度为 %1，而 GSD 允许 %2，因此诊断可能被截断。请查看“检查导入的字节”。</translation>
    </message>
    <message>
        <source>Its GSD gives the station&apos;s parameters in two forms. PB Studio sends the newer one (%1), as the GSD specification says. If the station reports a parameter fault, choose the older one (%2) in &quot;Review imported bytes&quot;.</source>
        <translation>其 GSD 以两种形式给出站点参数。PB Studio 按 GSD 规范发送较新的形式（%1）。如果站点报告参数错误，请在“检查导入的字节”中选择较旧的形式（%2）。</translation>
    </message>
    <message>
        <source>From the import: %1</source>
        <translation>导入时的遗留问题：%1</translation>
    </message>
    <message>
        <source>The project carries another gateway profile.</source>
        <translation>项目自带的网关映射配置不同。</translation>
    </message>
    <message>
        <source>The list of what the import left out changes.</source>
        <translation>未导入内容的列表有变化。</translation>
    </message>
    <message>
        <source>%1: the imported parameter bytes are dropped.</source>
        <translation>%1：导入的参数字节被丢弃。</translation>
    </message>
    <message>
        <source>The imported attributes, diagnosis length and DP-V1 time-out give way to those of the GSD.</source>
        <translation>导入的属性、诊断长度和 DP-V1 超时改用 GSD 的值。</translation>
    </message>
    <message>
        <source>Attributes of the slave&apos;s frame</source>
        <translation>从站配置帧的属性</translation>
    </message>
    <message>
        <source>Diagnosis length (bytes)</source>
        <translation>诊断长度（字节）</translation>
    </message>
    <message>
        <source>DP-V1 time-out (10 ms)</source>
        <translation>DP-V1 超时（10 ms）</translation>
    </message>
    <message>
        <source>Other numbers have a decimal comma, so the point in &quot;%1&quot; may mark thousands. Write it without a thousands mark.</source>
        <translation>其他数字使用逗号作小数点，因此“%1”中的点可能是千位分隔符。请不要使用千位分隔符。</translation>
    </message>
    <message>
        <source>Two columns are named &quot;%1&quot;.</source>
        <translation>有两列都叫“%1”。</translation>
    </message>
    <message>
        <source>These columns are unknown, and were not read: %1.</source>
        <translation>以下列无法识别，未被读取：%1。</translation>
    </message>
    <message>
        <source>The module has bits here, but the row names no bit. If one of the columns %1 holds it, call that column &quot;bit&quot;. For the whole byte, give the type uint8.</source>
        <translation>模块在此处是位，但该行没有给出位号。如果位号在 %1 中的某一列，请把该列命名为“bit”。如需整个字节，请给出类型 uint8。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no type, and no number starts at its place. It is taken as the whole byte (uint8).</source>
        <translation>“%1”没有类型，且其位置不是某个数值的起点，因此按整个字节（uint8）处理。</translation>
    </message>
    <message>
        <source>Tags imported: %1.</source>
        <translation>已导入变量：%1 个。</translation>
    </message>
    <message>
        <source>Cannot read %1 as a pcap or pcapng capture.</source>
        <translation>无法把 %1 作为 pcap 或 pcapng 抓包文件读取。</translation>
    </message>
    <message>
        <source>It is compressed. Unpack it first.</source>
        <translation>它是压缩文件，请先解压。</translation>
    </message>
    <message>
        <source>Open it in Wireshark, and save it as pcapng.</source>
        <translation>请用 Wireshark 打开它，并另存为 pcapng。</translation>
    </message>
    <message>
        <source>The capture has cut packets (%1 of %2), because it kept only the start of each. Capture with no limit on the snap length: &quot;default&quot; in Wireshark, or -s 0 in tcpdump.</source>
        <translation>抓包中有被截断的数据包（%2 个中的 %1 个），因为只保留了每个数据包的开头。抓包时请不要限制捕获长度：Wireshark 中选“默认”，tcpdump 中用 -s 0。</translation>
    </message>
    <message>
        <source>Packets that were not captured on Ethernet or on the loopback adapter are left out (%1 of %2).</source>
        <translation>不是在以太网或环回适配器上捕获的数据包已被忽略（%2 个中的 %1 个）。</translation>
    </message>
    <message>
        <source>The capture is cut off or damaged after packet %1. Everything before is used.</source>
        <translation>抓包在第 %1 个数据包之后中断或损坏。之前的内容都已使用。</translation>
    </message>
    <message>
        <source>The damaged part of the file may hold a later download.</source>
        <translation>文件的损坏部分可能含有更晚的下载。</translation>
    </message>
    <message>
        <source>Capture from before the download until after it. The relay loses no packets.</source>
        <translation>请从下载之前一直抓包到下载之后。使用中继不会丢失数据包。</translation>
    </message>
    <message>
        <source>This project is the download at packet %1, so the board may run another one.</source>
        <translation>此项目来自第 %1 个数据包处的下载，因此板卡运行的可能是另一个项目。</translation>
    </message>
    <message>
        <source>The capture shows downloads to several gateways. The last one is taken, which went to %1.</source>
        <translation>抓包中有发往多个网关的下载。采用最后一次，即发往 %1 的那次。</translation>
    </message>
    <message>
        <source>The capture has no replies of the gateway, so it confirms nothing of the profile. Use &quot;Check this gateway&quot; for that.</source>
        <translation>抓包中没有网关的应答，因此不能确认映射配置中的任何内容。请使用“检查此网关”。</translation>
    </message>
    <message>
        <source>The capture has no write with Modbus function 16, so it does not show that the gateway takes that function. Use &quot;Check this gateway&quot; before you download.</source>
        <translation>抓包中没有 Modbus 功能码 16 的写入，因此不能表明网关支持该功能码。下载之前请使用“检查此网关”。</translation>
    </message>
    <message>
        <source>The slaves were not sent by ascending address, as PB Studio sends them. If the board lays out their data in the order of sending, a download from here moves their registers.</source>
        <translation>从站不是像 PB Studio 那样按地址升序发送的。如果板卡按发送顺序排列其数据，从这里下载会使它们的寄存器移位。</translation>
    </message>
    <message>
        <source>Set_Prm and Chk_Cfg are the same, but the captured frame gives other lengths of inputs and outputs than Chk_Cfg, or has other padding.</source>
        <translation>Set_Prm 和 Chk_Cfg 相同，但抓到的帧给出的输入输出长度与 Chk_Cfg 不符，或填充字节不同。</translation>
    </message>
    <message>
        <source>The capture does not show the start of the master. Check the redundancy settings.</source>
        <translation>抓包中看不到主站的启动。请检查冗余设置。</translation>
    </message>
    <message>
        <source>The board refused frames of this download (%1 of %2), so it may run another project.</source>
        <translation>板卡拒绝了此次下载中的帧（%2 个中的 %1 个），因此它运行的可能是另一个项目。</translation>
    </message>
    <message>
        <source>The last download configures stations whose frames are not in the capture: %1.</source>
        <translation>最后一次下载配置了以下站点，但抓包中没有它们的帧：%1。</translation>
    </message>
    <message>
        <source>Slaves imported: %1.</source>
        <translation>已导入从站：%1 个。</translation>
    </message>
    <message>
        <source>Left out by the import</source>
        <translation>未导入的内容</translation>
    </message>
    <message>
        <source>The last download has a gap at packet %1: a part of it is not in the capture.</source>
        <translation>最后一次下载在第 %1 个数据包处有缺口：它的一部分不在抓包中。</translation>
    </message>
    <message>
        <source>The capture has a gap at packet %1, which is long enough to hide a download.</source>
        <translation>抓包在第 %1 个数据包处有缺口，其长度足以隐藏一次下载。</translation>
    </message>
    <message>
        <source>A download begins at packet %1, but the capture lacks its end.</source>
        <translation>第 %1 个数据包处开始了一次下载，但抓包中没有它的结尾。</translation>
    </message>
    <message>
        <source>Follow the GSD</source>
        <translation>采用 GSD 的值</translation>
    </message>
    <message>
        <source>The GSD gives the station&apos;s parameters in two forms, and %1 is sent.</source>
        <translation>GSD 以两种形式给出站点参数，当前发送 %1。</translation>
    </message>
    <message>
        <source>Review imported bytes</source>
        <translation>检查导入的字节</translation>
    </message>
    <message>
        <source>Waiting for the live list</source>
        <translation>正在等待站点列表</translation>
    </message>
    <message>
        <source>A trial configuration puts it on the bus by itself.</source>
        <translation>试探配置会自动让它接入总线。</translation>
    </message>
    <message>
        <source>No station has answered. Check the cable, or try another baud rate.</source>
        <translation>没有站点应答。请检查电缆，或尝试其他波特率。</translation>
    </message>
    <message>
        <source>The export names the GSD %1, which is not in the catalog or does not fit. %2 stands in.</source>
        <translation>导出文件指定的 GSD %1 不在设备目录中或不吻合，现用 %2 代替。</translation>
    </message>
    <message>
        <source>The export has &quot;%2&quot; in slot %1, but the GSD&apos;s module for these bytes is &quot;%3&quot;. Check its type and its range.</source>
        <translation>导出文件中插槽 %1 为“%2”，但 GSD 中与这些字节对应的模块是“%3”。请检查其型号和量程。</translation>
    </message>
    <message>
        <source>The modules in these slots are a choice, since others have the same bytes: %1. See &quot;Review imported bytes&quot;.</source>
        <translation>以下插槽中的模块只是一种选择，其他模块也有相同的字节：%1。请查看“检查导入的字节”。</translation>
    </message>
    <message>
        <source>The export has two stations with the address %1.</source>
        <translation>导出文件中有两个地址为 %1 的站点。</translation>
    </message>
    <message>
        <source>Master system %1 has more slaves (%2). Import it into a project of its own.</source>
        <translation>主站系统 %1 还有从站（%2 个）。请把它导入单独的项目。</translation>
    </message>
    <message>
        <source>The file has more entries than a station export can have, so it is not read further.</source>
        <translation>此文件的条目多于站点导出文件可能有的数量，因此不再继续读取。</translation>
    </message>
    <message>
        <source>%1 is not a GSD file. Drop folders and archives on the catalog.</source>
        <translation>%1 不是 GSD 文件。文件夹和压缩包请拖到设备目录中。</translation>
    </message>
    <message>
        <source>Device files and archives</source>
        <translation>设备文件和压缩包</translation>
    </message>
    <message>
        <source>Review imported bytes…</source>
        <translation>检查导入的字节…</translation>
    </message>
    <message>
        <source>in the project</source>
        <translation>项目自带</translation>
    </message>
    <message>
        <source>Save this profile…</source>
        <translation>保存此映射配置…</translation>
    </message>
    <message>
        <source>Nothing is listed.</source>
        <translation>没有任何条目。</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Dismiss all</source>
        <translation>全部移除</translation>
    </message>
    <message>
        <source>Import an existing plant</source>
        <translation>导入现有系统</translation>
    </message>
    <message>
        <source>Take the last complete download</source>
        <translation>采用最后一次完整的下载</translation>
    </message>
    <message>
        <source>The master is offline, so it sees no station. A trial configuration puts it on the bus.</source>
        <translation>主站处于离线状态，看不到任何站点。试探配置会让它接入总线。</translation>
    </message>
    <message>
        <source>Import result</source>
        <translation>导入结果</translation>
    </message>
    <message>
        <source>No slave was imported.</source>
        <translation>没有导入任何从站。</translation>
    </message>
    <message>
        <source>Everything was imported.</source>
        <translation>全部内容都已导入。</translation>
    </message>
    <message>
        <source>These channels have no live value: %1.</source>
        <translation>以下通道没有实时值：%1。</translation>
    </message>
    <message>
        <source>Their station does not exchange data, or it marks the value as bad.</source>
        <translation>其站点未在交换数据，或已将该值标为坏值。</translation>
    </message>
    <message>
        <source>Give --input in pairs, and name the project that the board runs.</source>
        <translation>请成对给出 --input，并指定板卡正在运行的项目。</translation>
    </message>
    <message>
        <source>The gateway profile that the project carries is used.</source>
        <translation>当前使用项目自带的网关映射配置。</translation>
    </message>
    <message>
        <source>The gateway shows the outputs</source>
        <translation>网关能显示输出</translation>
    </message>
    <message>
        <source>No output reads as on, so it is unknown whether the gateway shows the outputs. Test that with one output on a bench. If it reads as zero while it is on, state here that the gateway does not show the outputs.</source>
        <translation>没有任何输出读数为接通，因此无法得知网关是否显示输出。请在试验台上用一个输出测试。如果它已接通却读为零，请在此注明网关不显示输出。</translation>
    </message>
    <message>
        <source>Without a configuration it is undecided whether inputs need function 4, so they may read as zero. Check again after a download.</source>
        <translation>没有配置时，无法确定输入是否需要功能码 4，因此输入可能读为零。请在下载之后再检查一次。</translation>
    </message>
    <message>
        <source>The input of the later slave was not where the profile expects it. Either the gateway packs the slaves differently, or a neighbouring input was operated. The profile is not changed for this. Repeat the step with another input of that slave or of a later one, on another module if you can.</source>
        <translation>地址较大的从站的输入不在映射配置预期的位置。可能是网关排列从站的方式不同，也可能是操作了相邻的输入。映射配置不会因此改变。请用该从站或其后某个从站的另一个输入重复此步骤，尽量选择另一个模块。</translation>
    </message>
    <message>
        <source>The board answers every checksum with code %1, which may only mean that it has no such slave. Try a download. If the board refuses it, check again and choose another checksum here.</source>
        <translation>板卡对每种校验和都应答代码 %1，这可能只表示它没有该从站。请试着下载。如果板卡拒绝，请重新检查并在此选择另一种校验和。</translation>
    </message>
    <message>
        <source>%1 is used, but differs from the gateway profile that the project carries. To put the file into the project, choose it again in the connection settings. To use the project&apos;s own, rename the file.</source>
        <translation>正在使用 %1，但它与项目自带的网关映射配置不同。要把该文件放入项目，请在连接设置中重新选择它。要使用项目自带的配置，请重命名该文件。</translation>
    </message>
    <message>
        <source>The checksum covers</source>
        <translation>校验和的范围</translation>
    </message>
    <message>
        <source>Its bytes or words are swapped</source>
        <translation>其字节或字已交换</translation>
    </message>
    <message>
        <source>The board has come back with its working firmware, so SW3 is not ON, and the plant may run again.</source>
        <translation>板卡重启后仍运行工作固件，说明 SW3 不在 ON，系统可能已再次运行。</translation>
    </message>
    <message>
        <source>back to the value from before &quot;%1&quot;</source>
        <translation>恢复为“%1”之前的值</translation>
    </message>
    <message>
        <source>%1 has NOT ended, so the output may still have that value.</source>
        <translation>%1 尚未结束！输出可能仍保持该值。</translation>
    </message>
    <message>
        <source>%1 may have begun, so its end is sent at once.</source>
        <translation>%1 可能已经开始，因此立即发送其结束命令。</translation>
    </message>
    <message>
        <source>Its parameter &quot;%1&quot; selects a base of 1 ms, which its GSD does not declare. The watchdog time is then %2 ms, and not %3 ms as shown. Set that parameter to 10 ms.</source>
        <translation>其参数“%1”选择了 1 ms 时基，但其 GSD 未声明支持。因此看门狗时间是 %2 ms，而不是显示的 %3 ms。请把该参数设为 10 ms。</translation>
    </message>
    <message>
        <source>The row names bit %1, but its type is not bit. Change the type, or empty the column &quot;bit&quot;.</source>
        <translation>该行给出了位号 %1，但其类型不是位。请修改类型，或清空“bit”列。</translation>
    </message>
    <message>
        <source>The raw range &quot;%1&quot; must have whole numbers. Write them without a thousands mark.</source>
        <translation>原始量程“%1”必须是整数。请不要使用千位分隔符。</translation>
    </message>
    <message>
        <source>The point in &quot;%1&quot; is taken for decimals, but may mark thousands.</source>
        <translation>“%1”中的点按小数点处理，但它也可能是千位分隔符。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has ranges, so its scale is not used.</source>
        <translation>“%1”设有量程，因此不使用其比例系数。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has the same place as &quot;%2&quot;. Both are kept.</source>
        <translation>“%1”与“%2”的位置相同。两者都已保留。</translation>
    </message>
    <message>
        <source>%1 has the gateway&apos;s replies, but lacks the requests. Capture both directions.</source>
        <translation>%1 中有网关的应答，但缺少请求。请同时抓取两个方向。</translation>
    </message>
    <message>
        <source>No download can be read from %1.</source>
        <translation>无法从 %1 中读出任何下载。</translation>
    </message>
    <message>
        <source>Packets that cannot be read follow the download, and may hold a later one.</source>
        <translation>下载之后有无法读取的数据包，其中可能含有更晚的下载。</translation>
    </message>
    <message>
        <source>The capture lacks the start of the connection at packet %1, which may have carried a later download.</source>
        <translation>抓包缺少第 %1 个数据包所在连接的开头，其中可能有更晚的下载。</translation>
    </message>
    <message>
        <source>The master is started at packet %1, but the capture lacks the download before that.</source>
        <translation>主站在第 %1 个数据包处启动，但抓包中没有此前的下载。</translation>
    </message>
    <message>
        <source>The times of the packets run backwards at the download of packet %1, so it may not be the last one. If files were joined, sort the packets by time with Wireshark&apos;s reordercap.</source>
        <translation>在第 %1 个数据包处的下载中，数据包的时间出现倒退，因此它可能不是最后一次。如果合并过文件，请用 Wireshark 的 reordercap 按时间排序。</translation>
    </message>
    <message>
        <source>The capture ends after the master was set offline at packet %1, which is how a download begins.</source>
        <translation>主站在第 %1 个数据包处被置为离线，随后抓包结束，而下载正是这样开始的。</translation>
    </message>
    <message>
        <source>The board does not have the export&apos;s baud rate %1. Set another.</source>
        <translation>板卡不支持导出文件中的波特率 %1。请另行设置。</translation>
    </message>
    <message>
        <source>Continue the upgrade</source>
        <translation>继续升级</translation>
    </message>
    <message>
        <source>A firmware upgrade is waiting for the board. Abort it to send the stop.</source>
        <translation>固件升级正在等待板卡。要发送停止命令，必须先中止升级。</translation>
    </message>
    <message>
        <source>The board runs its boot firmware, so the bus stands still. If an upgrade was interrupted, repeat it. Otherwise set switch SW3 to OFF and cycle the power.</source>
        <translation>板卡正在运行引导固件，因此总线已停止。如果升级曾中断，请重新升级；否则请把开关 SW3 拨到 OFF 并重新上电。</translation>
    </message>
    <message>
        <source>A gateway that this PC knows, by its name</source>
        <translation>本机已知的网关（按名称）</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has the board %2, but the board %3 answers at %4.</source>
        <translation>“%1”的板卡是 %2，但在 %4 应答的是板卡 %3。</translation>
    </message>
    <message>
        <source>Give a new device the address of a failed station, and start it</source>
        <translation>将故障站点的地址赋予新设备并使其运行</translation>
    </message>
    <message numerus="yes">
        <source>This PC remembers %n downloads to this board.</source>
        <translation>
            <numerusform>本机保存有对此板卡的 %n 次下载记录。</numerusform>
        </translation>
    </message>
    <message>
        <source>Show by station how a project differs from what the board runs</source>
        <translation>按站点显示项目与板卡所运行配置的差异</translation>
    </message>
    <message>
        <source>Confirm after a restart that the board runs this project</source>
        <translation>重启后确认板卡运行的是此项目</translation>
    </message>
    <message>
        <source>This PC knows no gateway at %1.</source>
        <translation>本机没有位于 %1 的网关。</translation>
    </message>
    <message>
        <source>The gateways that this PC knows</source>
        <translation>本机已知的网关</translation>
    </message>
    <message>
        <source>List them with board, firmware and last download</source>
        <translation>列出网关及其板卡、固件和上次下载</translation>
    </message>
    <message>
        <source>Name a gateway on this PC, without connecting</source>
        <translation>在本机上为网关命名（不连接）</translation>
    </message>
    <message>
        <source>Take one off the list</source>
        <translation>从列表中移除一个网关</translation>
    </message>
    <message>
        <source>Make a channel a tag</source>
        <translation>为通道命名，使其成为变量</translation>
    </message>
    <message>
        <source>Change some output bytes, or one tag</source>
        <translation>修改部分输出字节或一个变量</translation>
    </message>
    <message numerus="yes">
        <source>The PLC&apos;s configuration has %n input bytes, so the rest of --inputs was not sent.</source>
        <translation>
            <numerusform>PLC 的配置只有 %n 个输入字节，--inputs 的其余部分未发送。</numerusform>
        </translation>
    </message>
    <message>
        <source>Show each module and tag with its Modbus register</source>
        <translation>显示每个模块和变量及其 Modbus 寄存器</translation>
    </message>
    <message>
        <source>Take tags from a CSV file</source>
        <translation>从 CSV 文件导入变量名称</translation>
    </message>
    <message>
        <source>--like needs --slot.</source>
        <translation>--like 需要 --slot。</translation>
    </message>
    <message>
        <source>There is no tag &quot;%1&quot; there.</source>
        <translation>该处没有变量“%1”。</translation>
    </message>
    <message>
        <source>Move a module with its parameters and tags</source>
        <translation>移动模块及其参数和变量</translation>
    </message>
    <message>
        <source>Copy a module with its parameters and tags</source>
        <translation>复制模块及其参数和变量</translation>
    </message>
    <message>
        <source>The address of another slave with the same GSD</source>
        <translation>使用相同 GSD 的另一个从站的地址</translation>
    </message>
    <message>
        <source>Also on the like modules of: station, project</source>
        <translation>同时用于同类模块，范围：station、project</translation>
    </message>
    <message>
        <source>Add or change a tag</source>
        <translation>添加或修改命名变量</translation>
    </message>
    <message>
        <source>Remove a tag</source>
        <translation>删除命名变量</translation>
    </message>
    <message>
        <source>Confirmation that the board runs the project &quot;%1&quot;</source>
        <translation>确认板卡运行的是项目“%1”</translation>
    </message>
    <message>
        <source>A station that is not configured has left the bus</source>
        <translation>一个未配置的站点已离开总线</translation>
    </message>
    <message>
        <source>Data exchange has begun</source>
        <translation>数据交换已开始</translation>
    </message>
    <message numerus="yes">
        <source>The start is complete: %n slaves are in data exchange</source>
        <translation>
            <numerusform>启动完成：%n 个从站处于数据交换状态</numerusform>
        </translation>
    </message>
    <message>
        <source>automatic watchdog %1 ms → %2 ms</source>
        <translation>自动看门狗时间 %1 ms → %2 ms</translation>
    </message>
    <message numerus="yes">
        <source>There are %n more changes.</source>
        <translation>
            <numerusform>另有 %n 项更改。</numerusform>
        </translation>
    </message>
    <message>
        <source>The gateway may take fewer than %1 registers in a write, or only function 6. The gateway check finds that out.</source>
        <translation>网关单次写入可能少于 %1 个寄存器，或仅支持功能码 6。网关检查可以查明。</translation>
    </message>
    <message>
        <source>The board probably runs other modules. Ttr follows from them, and is %1 on the board and %2 in the project.</source>
        <translation>板卡运行的模块可能不同。Ttr 由模块决定，板卡上为 %1，项目中为 %2。</translation>
    </message>
    <message>
        <source>The configuration is not verified. The board does not show which modules it runs, so values may belong to other modules than those named.</source>
        <translation>配置未经验证。板卡不显示其运行的模块，因此数值可能不属于所标示的模块。</translation>
    </message>
    <message>
        <source>Confirm that the board runs the project &quot;%1&quot;? If it runs other modules, values are shown under wrong tags, and writing switches wrong outputs. The plant keeps running. Your confirmation ends when the board restarts.</source>
        <translation>确认板卡运行的是项目“%1”？如果板卡运行的是其他模块，数值将显示在错误的变量下，写入也会切换错误的输出。系统保持运行。板卡重启后，您的确认即失效。</translation>
    </message>
    <message>
        <source>The gateway profile forbids leaving a mark on the board, so nothing could end this confirmation at the next restart.</source>
        <translation>网关映射配置禁止在板卡上留下标记，因此下次重启时无法使此确认失效。</translation>
    </message>
    <message>
        <source>The stop did not hold: the master changed from %1 to %2 again.</source>
        <translation>停止状态未能保持：主站又从%1进入了%2。</translation>
    </message>
    <message>
        <source>Its local configuration waits to be started. Use the command &quot;Start local configuration&quot;.</source>
        <translation>其本地配置正在等待启动。请使用“启动本地配置”命令。</translation>
    </message>
    <message numerus="yes">
        <source>%n entries, %1 with a valid date</source>
        <translation>
            <numerusform>%n 个条目，其中 %1 个日期有效</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n output bytes, so there is no byte %2.</source>
        <translation>
            <numerusform>%1 有 %n 个输出字节，因此不存在字节 %2。</numerusform>
        </translation>
    </message>
    <message>
        <source>A device still answers at address %1. Take it off the bus first.</source>
        <translation>地址 %1 仍有设备应答。请先将其从总线上取下。</translation>
    </message>
    <message>
        <source>%1 takes its address from switches. Set them to %2 on the new device, connect it, and switch it on. It joins the bus by itself, and the plant keeps running.</source>
        <translation>%1 通过拨码开关设置地址。请将新设备的开关设为 %2，接入总线并上电。它会自行加入总线，系统保持运行。</translation>
    </message>
    <message>
        <source>No new device answers at address 126 or 125. Connect one new %1, switch it on, and wait until it shows among the stations.</source>
        <translation>地址 126 和 125 均无新设备应答。请接入一台新的 %1 并上电，等待它出现在站点列表中。</translation>
    </message>
    <message>
        <source>The plant is stopped, and stays so.</source>
        <translation>系统已停止，并将保持停止。</translation>
    </message>
    <message>
        <source>The plant stops for a moment, and then starts again.</source>
        <translation>系统将短暂停止，然后重新启动。</translation>
    </message>
    <message>
        <source>The plant keeps running.</source>
        <translation>系统保持运行。</translation>
    </message>
    <message>
        <source>The new device at address %1 becomes %2. It must be a %3 with the ident number %4.</source>
        <translation>地址 %1 处的新设备将成为%2。它必须是 ID 号为 %4 的 %3。</translation>
    </message>
    <message>
        <source>The master must stop, because setting an address has not been verified on this gateway. If the device refuses the address, the master stays in Stop.</source>
        <translation>由于地址设置功能尚未在此网关上验证，主站必须停止。如果设备拒绝该地址，主站将保持在 Stop 状态。</translation>
    </message>
    <message>
        <source>The new device gets its outputs at once, and machines may move.</source>
        <translation>新设备会立即收到输出，机器可能动作。</translation>
    </message>
    <message>
        <source>The master was stopped after you were asked, so nothing was changed.</source>
        <translation>主站在询问之后已被停止，因此未做任何更改。</translation>
    </message>
    <message>
        <source>The master was started after you were asked, so nothing was changed.</source>
        <translation>主站在询问之后已被启动，因此未做任何更改。</translation>
    </message>
    <message>
        <source>The new device has its address. Choose Run when the machine is ready.</source>
        <translation>新设备已获得地址。机器就绪后请选择“运行”。</translation>
    </message>
    <message>
        <source>Waiting for data exchange</source>
        <translation>正在等待数据交换</translation>
    </message>
    <message>
        <source>%1 is replaced, and exchanges data.</source>
        <translation>%1 已更换，正在交换数据。</translation>
    </message>
    <message>
        <source>The board answered like its DPRAM self-test, so frame %1 does not set addresses on this board. The self-test writes patterns into the outputs, the first word among them; those words are now set to zero. The address is unchanged. Switch the setting of addresses off in the gateway profile.</source>
        <translation>板卡的应答与其 DPRAM 自检相同，因此帧 %1 在此板卡上不能设置地址。自检会向输出（包括第一个字）写入测试图样；这些字现已清零。地址未改变。请在网关映射配置中关闭地址设置功能。</translation>
    </message>
    <message>
        <source>The project&apos;s gateway profile %1 is missing. Name another in the project&apos;s connection settings.</source>
        <translation>找不到项目的网关映射配置文件 %1。请在项目的连接设置中另行指定。</translation>
    </message>
    <message>
        <source>Run the gateway check to get a profile that fits.</source>
        <translation>请运行网关检查，以获得匹配的映射配置。</translation>
    </message>
    <message>
        <source>Effect on a PLC</source>
        <translation>对 PLC 的影响</translation>
    </message>
    <message numerus="yes">
        <source>%n registers no longer used</source>
        <translation>
            <numerusform>%n 个寄存器不再使用</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n new registers</source>
        <translation>
            <numerusform>新增 %n 个寄存器</numerusform>
        </translation>
    </message>
    <message>
        <source>Its inputs move</source>
        <translation>其输入移位</translation>
    </message>
    <message>
        <source>Its outputs move</source>
        <translation>其输出移位</translation>
    </message>
    <message>
        <source>Later inputs move</source>
        <translation>后续输入移位</translation>
    </message>
    <message>
        <source>Later outputs move</source>
        <translation>后续输出移位</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>已删除</translation>
    </message>
    <message>
        <source>The board holds no configuration yet.</source>
        <translation>板卡中尚无配置。</translation>
    </message>
    <message>
        <source>This PC last downloaded this project to this board.</source>
        <translation>本机上次向此板卡下载的正是此项目。</translation>
    </message>
    <message>
        <source>The board runs another project: &quot;%1&quot;.</source>
        <translation>板卡运行的是另一个项目：“%1”。</translation>
    </message>
    <message>
        <source>The board runs these very slaves already.</source>
        <translation>板卡已在运行完全相同的从站。</translation>
    </message>
    <message>
        <source>The board does not run this project. %1</source>
        <translation>板卡运行的不是此项目。%1</translation>
    </message>
    <message>
        <source>The board runs this project.</source>
        <translation>板卡运行的是此项目。</translation>
    </message>
    <message>
        <source>A user has confirmed that the board runs this project.</source>
        <translation>用户已确认板卡运行的是此项目。</translation>
    </message>
    <message>
        <source>Nothing on the board contradicts this project.</source>
        <translation>板卡上没有与此项目矛盾的信息。</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>更改</translation>
    </message>
    <message>
        <source>No register moves</source>
        <translation>寄存器不移位</translation>
    </message>
    <message>
        <source>As a consequence: %1.</source>
        <translation>连带更改：%1。</translation>
    </message>
    <message>
        <source>Tags that move</source>
        <translation>移位的变量</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>变量名称</translation>
    </message>
    <message>
        <source>Register now (from 0)</source>
        <translation>当前寄存器（从 0 起）</translation>
    </message>
    <message>
        <source>After the download</source>
        <translation>下载之后</translation>
    </message>
    <message>
        <source>Any register may move</source>
        <translation>任何寄存器都可能移位</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>已添加</translation>
    </message>
    <message numerus="yes">
        <source>%n stations are REMOVED from the board: %1.</source>
        <translation>
            <numerusform>将从板卡上删除 %n 个站点：%1。</numerusform>
        </translation>
    </message>
    <message>
        <source>The board runs its working firmware, and has passed its self-test.</source>
        <translation>板卡正在运行工作固件，且已通过自检。</translation>
    </message>
    <message>
        <source>The board is not ready for a download. See the Gateway page.</source>
        <translation>板卡尚不能接受下载。请查看“网关”页面。</translation>
    </message>
    <message>
        <source>If a PLC goes on writing the outputs, the master will not be started without your confirmation.</source>
        <translation>如果 PLC 继续写输出，未经您同意不会启动主站。</translation>
    </message>
    <message>
        <source>The gateway profile has not been verified on this gateway.</source>
        <translation>网关映射配置尚未在此网关上验证。</translation>
    </message>
    <message>
        <source>%1 (old diagnosis)</source>
        <translation>%1（旧诊断）</translation>
    </message>
    <message>
        <source>The board runs other modules</source>
        <translation>板卡运行的模块不同</translation>
    </message>
    <message numerus="yes">
        <source>%n bit times</source>
        <translation>
            <numerusform>%n 个位时间</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n Set_Prm bytes for address %1</source>
        <translation>
            <numerusform>地址 %1 的 %n 个 Set_Prm 字节</numerusform>
        </translation>
    </message>
    <message>
        <source>Input bytes: %1, output bytes: %2</source>
        <translation>输入 %1 字节，输出 %2 字节</translation>
    </message>
    <message numerus="yes">
        <source>%n data words</source>
        <translation>
            <numerusform>%n 个数据字</numerusform>
        </translation>
    </message>
    <message>
        <source>Data exchange, with a fault</source>
        <translation>数据交换，有故障</translation>
    </message>
    <message>
        <source>Compare the type and order of the modules in the rack with the project, empty slots and power modules included.</source>
        <translation>请对照项目核对所插模块的类型和顺序，包括空插槽和电源模块。</translation>
    </message>
    <message>
        <source>It sent its diagnosis %1 ago.</source>
        <translation>其诊断发生在 %1前。</translation>
    </message>
    <message numerus="yes">
        <source>%n days</source>
        <translation>
            <numerusform>%n 天</numerusform>
        </translation>
    </message>
    <message>
        <source>Information</source>
        <translation>信息</translation>
    </message>
    <message>
        <source>Incoming</source>
        <translation>到达</translation>
    </message>
    <message>
        <source>Outgoing</source>
        <translation>离去</translation>
    </message>
    <message numerus="yes">
        <source>%n bytes are written to station %1, slot %2, index %3. The device may change its behaviour at once.</source>
        <translation>
            <numerusform>将向站点 %1 的插槽 %2、索引 %3 写入 %n 个字节。设备的行为可能立即改变。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of %2 in data exchange</source>
        <translation>%1/%2 处于数据交换</translation>
    </message>
    <message>
        <source>Configured modules of %1</source>
        <translation>%1 的已配置模块</translation>
    </message>
    <message>
        <source>The station reports</source>
        <translation>站点报告</translation>
    </message>
    <message>
        <source>Pending faults</source>
        <translation>未决故障</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>Check the wiring and the load of this channel.</source>
        <translation>请检查此通道的接线和负载。</translation>
    </message>
    <message>
        <source>Check the supply of the module.</source>
        <translation>请检查模块的供电。</translation>
    </message>
    <message>
        <source>Check the load and the cooling of the module.</source>
        <translation>请检查模块的负载和散热。</translation>
    </message>
    <message>
        <source>Check the field device, its supply and its wiring.</source>
        <translation>请检查现场设备及其供电和接线。</translation>
    </message>
    <message>
        <source>Check the process value, and the measuring range in the module&apos;s parameters.</source>
        <translation>请检查过程值以及模块参数中的测量范围。</translation>
    </message>
    <message>
        <source>Station status</source>
        <translation>站点状态</translation>
    </message>
    <message numerus="yes">
        <source>Command &quot;%1&quot;, %n data words</source>
        <translation>
            <numerusform>命令“%1”，%n 个数据字</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is not a firmware package. Make a package of it, or have it sent as a raw image.</source>
        <translation>%1 不是固件包。请将其制作成固件包，或作为原始映像发送。</translation>
    </message>
    <message numerus="yes">
        <source>%n bytes</source>
        <translation>
            <numerusform>%n 字节</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The module&apos;s parameters take %n bytes, but its stated length is %1. Only that many are sent.</source>
        <translation>
            <numerusform>该模块的参数占 %n 字节，但声明的长度为 %1。只按声明的长度发送。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Reading %n device files</source>
        <translation>
            <numerusform>正在读取 %n 个设备文件</numerusform>
        </translation>
    </message>
    <message>
        <source>The catalog lists its modules.</source>
        <translation>设备目录中列出了其模块。</translation>
    </message>
    <message numerus="yes">
        <source>Malformed block: its length is %1, and %n bytes are left</source>
        <translation>
            <numerusform>诊断块格式有误：其长度为 %1，而剩余 %n 个字节</numerusform>
        </translation>
    </message>
    <message>
        <source>Wire break</source>
        <translation>断线</translation>
    </message>
    <message>
        <source>The wrong module is inserted</source>
        <translation>所插模块不正确</translation>
    </message>
    <message>
        <source>%1: %2 (slot %3, channel %4)</source>
        <translation>%1：%2（插槽 %3，通道 %4）</translation>
    </message>
    <message numerus="yes">
        <source>The default of &quot;%1&quot; does not fit its %n bits, and only those are used.</source>
        <translation>
            <numerusform>“%1”的默认值超出了它的 %n 个位，只使用这些位。</numerusform>
        </translation>
    </message>
    <message>
        <source>Last download</source>
        <translation>上次下载</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>固件</translation>
    </message>
    <message>
        <source>another program is using it</source>
        <translation>另一个程序正在使用它</translation>
    </message>
    <message>
        <source>The gateway at %1 has this name already.</source>
        <translation>%1 处的网关已使用此名称。</translation>
    </message>
    <message>
        <source>This PC knows no gateway named &quot;%1&quot;.</source>
        <translation>本机没有名为“%1”的网关。</translation>
    </message>
    <message>
        <source>Several gateways are named &quot;%1&quot;. Give each a name of its own.</source>
        <translation>有多个网关名为“%1”。请为每个网关单独命名。</translation>
    </message>
    <message>
        <source>Last project</source>
        <translation>上次的项目</translation>
    </message>
    <message>
        <source>The station reports: %1</source>
        <translation>站点报告：%1</translation>
    </message>
    <message numerus="yes">
        <source>The card holds %n input bytes.</source>
        <translation>
            <numerusform>PN 板卡可容纳 %n 个输入字节。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The template&apos;s access point has %n slots.</source>
        <translation>
            <numerusform>模板的访问点有 %n 个插槽。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Slot %1 takes %n bytes, not %2.</source>
        <translation>
            <numerusform>插槽 %1 需要 %n 个字节，而不是 %2 个。</numerusform>
        </translation>
    </message>
    <message>
        <source>Out byte %1</source>
        <translation>输出字节 %1</translation>
    </message>
    <message>
        <source>In byte %1</source>
        <translation>输入字节 %1</translation>
    </message>
    <message>
        <source>Out %1</source>
        <translation>输出 %1</translation>
    </message>
    <message>
        <source>In %1</source>
        <translation>输入 %1</translation>
    </message>
    <message>
        <source>The project has no channel &quot;%1&quot;.</source>
        <translation>项目中没有通道“%1”。</translation>
    </message>
    <message numerus="yes">
        <source>There are %1 names, but only %n channels from this row on.</source>
        <translation>
            <numerusform>有 %1 个名称，但从此行起只有 %n 个通道。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2 used, but the master allows %3. Remove modules. That limit is from the board&apos;s manual; if your board takes more, raise the limit in the gateway profile.</source>
        <translation>%1：已用 %2，但主站最多允许 %3。请删除模块。该上限来自板卡手册；如果您的板卡支持更多，请在网关映射配置中提高上限。</translation>
    </message>
    <message numerus="yes">
        <source>%n parameter bytes are entered where the GSD has %1. Correct them, or reset them to the defaults.</source>
        <translation>
            <numerusform>输入了 %n 个参数字节，而 GSD 规定为 %1 个。请更正或恢复默认值。</numerusform>
        </translation>
    </message>
    <message>
        <source>The station has no module. Add the modules that the device has.</source>
        <translation>未插入任何模块。请添加设备实际具有的模块。</translation>
    </message>
    <message>
        <source>A preset module is missing. Add the slave again.</source>
        <translation>缺少预置模块。请重新添加该从站。</translation>
    </message>
    <message>
        <source>%1: two tags are named &quot;%2&quot;. Rename one.</source>
        <translation>%1：有两个变量名为“%2”。请重命名其中一个。</translation>
    </message>
    <message>
        <source>Other readings of the board are in the trends.</source>
        <translation>趋势中的板卡读数不同。</translation>
    </message>
    <message>
        <source>the tag &quot;%1&quot; is removed.</source>
        <translation>删除了变量“%1”。</translation>
    </message>
    <message>
        <source>the tag &quot;%1&quot; is added.</source>
        <translation>添加了变量“%1”。</translation>
    </message>
    <message>
        <source>other channels are in the watch table.</source>
        <translation>监视表中的通道不同。</translation>
    </message>
    <message>
        <source>other channels are in the trends.</source>
        <translation>趋势中的通道不同。</translation>
    </message>
    <message>
        <source>other bits of Set_Prm stay as they were imported.</source>
        <translation>Set_Prm 中保持导入值的位不同。</translation>
    </message>
    <message>
        <source>Slot %1 removed: %2</source>
        <translation>删除插槽 %1：%2</translation>
    </message>
    <message>
        <source>Slot %1 moved to slot %2: %3</source>
        <translation>插槽 %1 移至插槽 %2：%3</translation>
    </message>
    <message>
        <source>Slot %1 added: %2</source>
        <translation>添加插槽 %1：%2</translation>
    </message>
    <message>
        <source>Slot %1: the tag &quot;%2&quot; no longer fits and is removed.</source>
        <translation>插槽 %1：变量“%2”不再适用，已被删除。</translation>
    </message>
    <message>
        <source>A tag needs a name.</source>
        <translation>变量必须有名称。</translation>
    </message>
    <message numerus="yes">
        <source>&quot;%1&quot; lies outside &quot;%2&quot;, which has %3 input and %n output bytes.</source>
        <translation>
            <numerusform>“%1”超出了“%2”的范围，后者有 %3 个输入字节和 %n 个输出字节。</numerusform>
        </translation>
    </message>
    <message>
        <source>These modules are from another GSD (%1), so they do not fit this station.</source>
        <translation>这些模块来自另一个 GSD (%1)，不适用于此站点。</translation>
    </message>
    <message>
        <source>This is the raw range of the tag &quot;%1&quot;.</source>
        <translation>这是变量“%1”的原始值范围。</translation>
    </message>
    <message>
        <source>This is WAGO&apos;s range for these modules.</source>
        <translation>这是 WAGO 为此类模块规定的范围。</translation>
    </message>
    <message>
        <source>This is the S7 format for a ± range. A range without a sign has 0..27648.</source>
        <translation>这是双极性量程的 S7 格式。单极性量程为 0..27648。</translation>
    </message>
    <message>
        <source>This is the S7 format.</source>
        <translation>这是 S7 格式。</translation>
    </message>
    <message>
        <source>Digital inputs</source>
        <translation>数字量输入</translation>
    </message>
    <message>
        <source>Digital outputs</source>
        <translation>数字量输出</translation>
    </message>
    <message>
        <source>Digital inputs and outputs</source>
        <translation>数字量输入/输出</translation>
    </message>
    <message>
        <source>Analog inputs</source>
        <translation>模拟量输入</translation>
    </message>
    <message>
        <source>Analog outputs</source>
        <translation>模拟量输出</translation>
    </message>
    <message>
        <source>Modules with data</source>
        <translation>数据模块</translation>
    </message>
    <message>
        <source>Power and special</source>
        <translation>电源和特殊模块</translation>
    </message>
    <message>
        <source>Slot %1: the new GSD has no module &quot;%2&quot;. It is removed with its parameters and tags.</source>
        <translation>插槽 %1：新 GSD 中没有模块“%2”。该模块连同其参数和变量一并被删除。</translation>
    </message>
    <message numerus="yes">
        <source>%1 (%n bits)</source>
        <translation>
            <numerusform>%1（%n 位）</numerusform>
        </translation>
    </message>
    <message>
        <source>No tag has %1 bytes. Fill in the column &quot;type&quot;.</source>
        <translation>没有长度为 %1 字节的变量类型。请填写“type”列。</translation>
    </message>
    <message>
        <source>A module holds at most %1 tags.</source>
        <translation>一个模块最多包含 %1 个变量。</translation>
    </message>
    <message>
        <source>%1 ms: at least %2 ms, rounded up to what a slave can be sent</source>
        <translation>%1 ms：至少 %2 ms，向上取整为可发送给从站的值</translation>
    </message>
    <message>
        <source>Automatic watchdog</source>
        <translation>自动看门狗时间</translation>
    </message>
    <message>
        <source>Insert another module, by name or as #N</source>
        <translation>换插其他模块，用名称或 #N 指定</translation>
    </message>
    <message>
        <source>Raise a channel fault; error 1 is a short circuit, 6 a wire break</source>
        <translation>触发通道故障；错误 1 为短路，6 为断线</translation>
    </message>
    <message>
        <source>Change all simulation options, or one</source>
        <translation>更改全部或单个仿真选项</translation>
    </message>
    <message>
        <source>On the bus</source>
        <translation>在总线上</translation>
    </message>
    <message numerus="yes">
        <source>%1 has only %n input bytes.</source>
        <translation>
            <numerusform>%1 只有 %n 个输入字节。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The capture has frames of type %1 with %n data words, which we do not know.</source>
        <translation>
            <numerusform>抓包中有我们不认识的帧：类型 %1，%n 个数据字。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Set_Prm has %n bytes, but must have from 7 to 244.</source>
        <translation>
            <numerusform>Set_Prm 有 %n 个字节，但必须为 7 到 244 个。</numerusform>
        </translation>
    </message>
    <message>
        <source>The text was read as %1, which is a guess. If it is garbled, choose the encoding of this file.</source>
        <translation>文本按 %1 读取，这只是推测。如果出现乱码，请为此文件选择编码。</translation>
    </message>
    <message>
        <source>The answer of unit %1 at %2 was aborted, or paused for longer than the frame gap. Raise the gap, or check baud rate, parity and wiring.</source>
        <translation>%2 上单元 %1 的应答中断，或停顿超过了帧间隔。请增大帧间隔，或检查波特率、校验和接线。</translation>
    </message>
    <message>
        <source>Add it as a further tag</source>
        <translation>作为另一个变量添加</translation>
    </message>
    <message>
        <source>Remove the tag</source>
        <translation>删除此变量</translation>
    </message>
    <message>
        <source>Remove tag</source>
        <translation>删除变量</translation>
    </message>
    <message>
        <source>Change tag</source>
        <translation>修改变量</translation>
    </message>
    <message>
        <source>Tag…</source>
        <translation>变量…</translation>
    </message>
    <message>
        <source>Import tags</source>
        <translation>导入变量</translation>
    </message>
    <message>
        <source>The project was changed meanwhile. Import the tags again.</source>
        <translation>项目在此期间已被更改。请重新导入变量。</translation>
    </message>
    <message>
        <source>Import tags…</source>
        <translation>导入变量…</translation>
    </message>
    <message>
        <source>All modules, parameters and tags carried over.</source>
        <translation>所有模块、参数和变量均已保留。</translation>
    </message>
    <message>
        <source>Some gateways cannot be upgraded. Fix that, or take them off the list, and check again.</source>
        <translation>有些网关无法升级。请排除原因或将其从列表中删除，然后重新检查。</translation>
    </message>
    <message>
        <source>Simulation options…</source>
        <translation>仿真选项…</translation>
    </message>
    <message>
        <source>Simulation options</source>
        <translation>仿真选项</translation>
    </message>
    <message>
        <source>Worst-case simulation</source>
        <translation>最坏情况仿真</translation>
    </message>
    <message>
        <source>Normal simulation</source>
        <translation>正常仿真</translation>
    </message>
    <message>
        <source>Add the modules that a PLC can insert.</source>
        <translation>添加可供 PLC 插入的模块。</translation>
    </message>
    <message>
        <source>New window</source>
        <translation>新建窗口</translation>
    </message>
    <message>
        <source>Find station or tag</source>
        <translation>查找站点或变量</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>前进</translation>
    </message>
    <message>
        <source>Selected station</source>
        <translation>所选站点</translation>
    </message>
    <message numerus="yes">
        <source>Compiled: %n slaves. Input bytes: %1, output bytes: %2.</source>
        <translation>
            <numerusform>已编译：%n 个从站。输入 %1 字节，输出 %2 字节。</numerusform>
        </translation>
    </message>
    <message>
        <source>Download…</source>
        <translation>下载…</translation>
    </message>
    <message>
        <source>Gateways…</source>
        <translation>网关列表…</translation>
    </message>
    <message>
        <source>Compare with the board…</source>
        <translation>与板卡比较…</translation>
    </message>
    <message>
        <source>The board runs this project…</source>
        <translation>板卡运行的是此项目…</translation>
    </message>
    <message>
        <source>The name, description and IP addresses that the gateway stores.</source>
        <translation>网关中保存的名称、描述和 IP 地址。</translation>
    </message>
    <message>
        <source>The projects that this PC has downloaded to this board.</source>
        <translation>本机曾下载到此板卡的项目。</translation>
    </message>
    <message>
        <source>Installs a firmware package. The plant stops for it.</source>
        <translation>安装固件包。系统将为此停止。</translation>
    </message>
    <message>
        <source>Finds out step by step where this gateway has its registers, and gives a verified gateway profile.</source>
        <translation>逐步查明此网关的寄存器位置，并生成经过验证的网关映射配置。</translation>
    </message>
    <message>
        <source>Compares the gateway profile with what the gateway answers. It only reads.</source>
        <translation>将网关映射配置与网关的应答进行比较。仅执行读取。</translation>
    </message>
    <message>
        <source>%1 could not be started.</source>
        <translation>无法启动 %1。</translation>
    </message>
    <message>
        <source>English</source>
        <translation>英语</translation>
    </message>
    <message>
        <source>German</source>
        <translation>德语</translation>
    </message>
    <message>
        <source>French</source>
        <translation>法语</translation>
    </message>
    <message>
        <source>Italian</source>
        <translation>意大利语</translation>
    </message>
    <message>
        <source>Spanish</source>
        <translation>西班牙语</translation>
    </message>
    <message>
        <source>Portuguese</source>
        <translation>葡萄牙语</translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation>端子</translation>
    </message>
    <message>
        <source>The GSD does not tell the raw range, so this is only a common one.</source>
        <translation>GSD 未给出原始值范围，此处仅为常见值。</translation>
    </message>
    <message numerus="yes">
        <source>A download of %n slaves has been seen.</source>
        <translation>
            <numerusform>已检测到一次含 %n 个从站的下载。</numerusform>
        </translation>
    </message>
    <message>
        <source>Views of the bus</source>
        <translation>总线视图</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>网络图</translation>
    </message>
    <message>
        <source>In %1 B · Out %2 B</source>
        <translation>输入 %1 B · 输出 %2 B</translation>
    </message>
    <message>
        <source>Search the catalog on the right for a device, and press Enter. You can also drag a device or a GSD file here.</source>
        <translation>在右侧设备目录中搜索设备，然后按 Enter 键。也可以将设备或 GSD 文件拖到此处。</translation>
    </message>
    <message>
        <source>group is off</source>
        <translation>组未启用</translation>
    </message>
    <message>
        <source>has no Sync</source>
        <translation>不支持同步</translation>
    </message>
    <message>
        <source>has no Freeze</source>
        <translation>不支持冻结</translation>
    </message>
    <message>
        <source>Mode of the group</source>
        <translation>组的模式</translation>
    </message>
    <message>
        <source>Set together…</source>
        <translation>批量设置…</translation>
    </message>
    <message>
        <source>Replace device…</source>
        <translation>更换设备…</translation>
    </message>
    <message>
        <source>As sent (ms)</source>
        <translation>实际发送 (ms)</translation>
    </message>
    <message>
        <source>Add a device from the catalog on the right.</source>
        <translation>请从右侧设备目录添加设备。</translation>
    </message>
    <message>
        <source>The values shown are those of %1. Only the fields that you change are set.</source>
        <translation>显示的是%1的值。只有您更改的字段才会被设置。</translation>
    </message>
    <message numerus="yes">
        <source>Set %n stations together</source>
        <translation>
            <numerusform>批量设置 %n 个站点</numerusform>
        </translation>
    </message>
    <message>
        <source>Revision and language</source>
        <translation>版本和语言</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Modules for %1</source>
        <translation>%1 的模块</translation>
    </message>
    <message>
        <source>End the search with x4 to add four at once.</source>
        <translation>在搜索词末尾加上空格和 x4，可一次添加四个。</translation>
    </message>
    <message>
        <source>Search; Enter adds the first</source>
        <translation>搜索；按 Enter 添加第一项</translation>
    </message>
    <message>
        <source>Scale…</source>
        <translation>量程…</translation>
    </message>
    <message>
        <source>Written from here</source>
        <translation>已从本机写入</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>This station has no inputs or outputs. Add its modules on the Modules tab.</source>
        <translation>此站点没有输入或输出。请在“模块”选项卡中添加模块。</translation>
    </message>
    <message>
        <source>Show unused bits</source>
        <translation>显示未使用的位</translation>
    </message>
    <message>
        <source>A bit has no scale. Select an analog channel.</source>
        <translation>位没有量程。请选择模拟量通道。</translation>
    </message>
    <message>
        <source>Check it against the module&apos;s manual.</source>
        <translation>请对照模块手册核对。</translation>
    </message>
    <message>
        <source>The GSD does not tell the raw range. Take it from the module&apos;s manual.</source>
        <translation>GSD 未给出原始值范围。请查阅模块手册。</translation>
    </message>
    <message>
        <source>Engineering range and unit</source>
        <translation>工程量范围和单位</translation>
    </message>
    <message numerus="yes">
        <source>%n channels</source>
        <translation>
            <numerusform>%n 个通道</numerusform>
        </translation>
    </message>
    <message>
        <source>Enter the engineering range, such as 0..10 bar.</source>
        <translation>请输入工程量范围，例如 0..10 bar。</translation>
    </message>
    <message>
        <source>The project has no problems. For those of the plant, see Overview.</source>
        <translation>项目没有问题。系统的问题请见“总览”。</translation>
    </message>
    <message>
        <source>Project and master</source>
        <translation>项目和主站</translation>
    </message>
    <message>
        <source>Start and stop</source>
        <translation>启动和停止</translation>
    </message>
    <message>
        <source>Gateways that this PC knows</source>
        <translation>本机已知的网关</translation>
    </message>
    <message>
        <source>firmware not known</source>
        <translation>固件版本未知</translation>
    </message>
    <message>
        <source>firmware %1 when last seen</source>
        <translation>上次连接时固件为 %1</translation>
    </message>
    <message>
        <source>Problems and events</source>
        <translation>问题和事件</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>隐藏</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message numerus="yes">
        <source>%n errors</source>
        <translation>
            <numerusform>%n 个错误</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n warnings</source>
        <translation>
            <numerusform>%n 个警告</numerusform>
        </translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>问题（%1）</translation>
    </message>
    <message>
        <source>Events (%1 pending)</source>
        <translation>事件（%1 个未决）</translation>
    </message>
    <message>
        <source>What reloading has changed</source>
        <translation>重新加载带来的更改</translation>
    </message>
    <message>
        <source>Reloaded. The file holds the same project.</source>
        <translation>已重新加载。文件中的项目没有变化。</translation>
    </message>
    <message>
        <source>not connected</source>
        <translation>未连接</translation>
    </message>
    <message>
        <source>connecting</source>
        <translation>正在连接</translation>
    </message>
    <message>
        <source>another board answers</source>
        <translation>应答的是另一块板卡</translation>
    </message>
    <message>
        <source>link lost</source>
        <translation>连接中断</translation>
    </message>
    <message>
        <source>No gateway chosen</source>
        <translation>未选择网关</translation>
    </message>
    <message>
        <source>Name this gateway…</source>
        <translation>为此网关命名…</translation>
    </message>
    <message>
        <source>Page title</source>
        <translation>页面标题</translation>
    </message>
    <message>
        <source>Open beside</source>
        <translation>并排打开</translation>
    </message>
    <message>
        <source>Open in a window</source>
        <translation>在单独窗口中打开</translation>
    </message>
    <message>
        <source>This page is open apart.</source>
        <translation>此页面已单独打开。</translation>
    </message>
    <message>
        <source>Bring it back</source>
        <translation>放回此处</translation>
    </message>
    <message>
        <source>Project tree</source>
        <translation>项目树</translation>
    </message>
    <message numerus="yes">
        <source>%n channels were added to the watch table.</source>
        <translation>
            <numerusform>已将 %n 个通道添加到监视表。</numerusform>
        </translation>
    </message>
    <message>
        <source>Tags found</source>
        <translation>找到的变量</translation>
    </message>
    <message>
        <source>Commissioning</source>
        <translation>调试</translation>
    </message>
    <message>
        <source>No project</source>
        <translation>无项目</translation>
    </message>
    <message>
        <source>No tag matches</source>
        <translation>没有匹配的变量</translation>
    </message>
    <message>
        <source>Stations with a fault</source>
        <translation>有故障的站点</translation>
    </message>
    <message>
        <source>Differences to the board</source>
        <translation>与板卡的差异</translation>
    </message>
    <message>
        <source>%1 with a fault</source>
        <translation>%1 个有故障</translation>
    </message>
    <message>
        <source>≠ The project differs from the board</source>
        <translation>≠ 项目与板卡不一致</translation>
    </message>
    <message>
        <source>≠ Station %1 differs from the board</source>
        <translation>≠ 站点 %1 与板卡不一致</translation>
    </message>
    <message numerus="yes">
        <source>≠ %n stations differ from the board</source>
        <translation>
            <numerusform>≠ %n 个站点与板卡不一致</numerusform>
        </translation>
    </message>
    <message>
        <source>Configuration confirmed by a user</source>
        <translation>配置已由用户确认</translation>
    </message>
    <message numerus="yes">
        <source>%n slaves</source>
        <translation>
            <numerusform>%n 个从站</numerusform>
        </translation>
    </message>
    <message>
        <source>estimated cycle %1 ms</source>
        <translation>估算周期 %1 ms</translation>
    </message>
    <message>
        <source>Gateway profile not verified · Check…</source>
        <translation>网关映射配置未验证 · 检查…</translation>
    </message>
    <message>
        <source>Network, firmware and profile</source>
        <translation>网络、固件和映射配置</translation>
    </message>
    <message>
        <source>The board gets the same settings, modules and parameters that it has.</source>
        <translation>板卡将得到与现有相同的设置、模块和参数。</translation>
    </message>
    <message numerus="yes">
        <source>%n tags move to other registers</source>
        <translation>
            <numerusform>%n 个变量移至其他寄存器</numerusform>
        </translation>
    </message>
    <message>
        <source>Show…</source>
        <translation>显示…</translation>
    </message>
    <message>
        <source>Export list…</source>
        <translation>导出列表…</translation>
    </message>
    <message>
        <source>Open a project to compare it with the board.</source>
        <translation>请先打开项目，再与板卡比较。</translation>
    </message>
    <message>
        <source>The open project differs from it as follows.</source>
        <translation>当前项目与其差异如下。</translation>
    </message>
    <message>
        <source>Compare with the board</source>
        <translation>与板卡比较</translation>
    </message>
    <message>
        <source>The board runs this project</source>
        <translation>板卡运行的是此项目</translation>
    </message>
    <message>
        <source>board %1</source>
        <translation>板卡 %1</translation>
    </message>
    <message>
        <source>last download from this PC: %1</source>
        <translation>本机上次下载：%1</translation>
    </message>
    <message>
        <source>Effect on the plant</source>
        <translation>对系统的影响</translation>
    </message>
    <message>
        <source>The plant stops. All outputs go to zero.</source>
        <translation>系统将停止。所有输出清零。</translation>
    </message>
    <message>
        <source>The plant is not running. All outputs are set to zero.</source>
        <translation>系统未在运行。所有输出将被清零。</translation>
    </message>
    <message numerus="yes">
        <source>The board gets %n slaves.</source>
        <translation>
            <numerusform>板卡将得到 %n 个从站。</numerusform>
        </translation>
    </message>
    <message>
        <source>Check…</source>
        <translation>检查…</translation>
    </message>
    <message numerus="yes">
        <source>The project has %n warnings. See Problems.</source>
        <translation>
            <numerusform>项目有 %n 个警告。请见“问题”。</numerusform>
        </translation>
    </message>
    <message>
        <source>Download to %1</source>
        <translation>下载到 %1</translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>Stop plant and download</source>
        <translation>停止系统并下载</translation>
    </message>
    <message>
        <source>This PC shows the gateway at %1 under this name. Nothing is written to the gateway.</source>
        <translation>本机将以此名称显示 %1 处的网关。不会向网关写入任何内容。</translation>
    </message>
    <message>
        <source>Name the gateway</source>
        <translation>为网关命名</translation>
    </message>
    <message>
        <source>Each gateway that you connect to is listed here.</source>
        <translation>您连接过的每个网关都会列在此处。</translation>
    </message>
    <message>
        <source>Name…</source>
        <translation>命名…</translation>
    </message>
    <message>
        <source>Take off the bus</source>
        <translation>脱离总线</translation>
    </message>
    <message>
        <source>Put on the bus</source>
        <translation>接入总线</translation>
    </message>
    <message>
        <source>Slaves and modules that you add to the project are added to the plant too. Switch this off to see what a mismatch does.</source>
        <translation>添加到项目中的从站和模块也会添加到仿真系统中。关闭此项可观察不一致的后果。</translation>
    </message>
    <message>
        <source>Bit (the GSD has no texts)</source>
        <translation>位（GSD 中没有文本）</translation>
    </message>
    <message>
        <source>Writing needs a board that runs exactly this project. %1</source>
        <translation>写入要求板卡运行的正是此项目。%1</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>Choose the encoding in which %1 reads correctly. It is kept for this file.</source>
        <translation>请选择能正确显示 %1 的编码。该选择将为此文件保留。</translation>
    </message>
    <message>
        <source>Differs from the default</source>
        <translation>与默认值不同</translation>
    </message>
    <message>
        <source>As the desktop</source>
        <translation>跟随桌面</translation>
    </message>
    <message>
        <source>Change the trends</source>
        <translation>更改趋势</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>总览</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Diagnostics</source>
        <translation>诊断</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>仪表</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Press &quot;Enable writing&quot; in the toolbar first.</source>
        <translation>请先按下工具栏中的“允许写入”。</translation>
    </message>
    <message>
        <source>Diagnosis of %1 by the board&apos;s clock, %2 ago</source>
        <translation>诊断时间 %1（板卡时钟），%2前</translation>
    </message>
    <message>
        <source>The station does not say which slot is wrong.</source>
        <translation>站点未指明哪个插槽有误。</translation>
    </message>
    <message>
        <source>Configured modules</source>
        <translation>已配置模块</translation>
    </message>
    <message>
        <source>seen since %1</source>
        <translation>自 %1 起</translation>
    </message>
    <message>
        <source>The whole station</source>
        <translation>整个站点</translation>
    </message>
    <message>
        <source>%1, channel %2</source>
        <translation>%1，通道 %2</translation>
    </message>
    <message>
        <source>Show the diagnosis and its raw bytes</source>
        <translation>显示诊断及其原始字节</translation>
    </message>
    <message numerus="yes">
        <source>The station reports %n more faults.</source>
        <translation>
            <numerusform>站点还报告了 %n 个故障。</numerusform>
        </translation>
    </message>
    <message>
        <source>Process value %1</source>
        <translation>过程值 %1</translation>
    </message>
    <message>
        <source>All like modules have these parameters already.</source>
        <translation>所有同类模块均已使用这些参数。</translation>
    </message>
    <message numerus="yes">
        <source>To %n modules of this station</source>
        <translation>
            <numerusform>应用到本站的 %n 个模块</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>To %n modules of the project</source>
        <translation>
            <numerusform>应用到项目的 %n 个模块</numerusform>
        </translation>
    </message>
    <message>
        <source>Tick the parameters that the other modules are to get.</source>
        <translation>请勾选要应用到其他模块的参数。</translation>
    </message>
    <message>
        <source>Apply to like modules</source>
        <translation>应用到同类模块</translation>
    </message>
    <message>
        <source>The other modules get all parameter bytes of this one.</source>
        <translation>其他模块将得到此模块的全部参数字节。</translation>
    </message>
    <message>
        <source>The other modules get the ticked values, and keep their other parameters.</source>
        <translation>其他模块将得到勾选的值，其余参数保持不变。</translation>
    </message>
    <message>
        <source>Paste modules</source>
        <translation>粘贴模块</translation>
    </message>
    <message>
        <source>Copy a module first.</source>
        <translation>请先复制模块。</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>创建副本</translation>
    </message>
    <message>
        <source>Cut modules</source>
        <translation>剪切模块</translation>
    </message>
    <message>
        <source>Copy modules</source>
        <translation>复制模块</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>限值</translation>
    </message>
    <message>
        <source>Registers (from 0)</source>
        <translation>寄存器（从 0 起）</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>头站</translation>
    </message>
    <message>
        <source>%1 %2 of %3</source>
        <translation>%1 %2/%3</translation>
    </message>
    <message>
        <source>Slots %1</source>
        <translation>插槽 %1</translation>
    </message>
    <message>
        <source>Parameters of</source>
        <translation>参数所属</translation>
    </message>
    <message>
        <source>Apply to like modules…</source>
        <translation>应用到同类模块…</translation>
    </message>
    <message>
        <source>Rack</source>
        <translation>机架</translation>
    </message>
    <message>
        <source>Replace a device</source>
        <translation>更换设备</translation>
    </message>
    <message>
        <source>Replace %1</source>
        <translation>更换%1</translation>
    </message>
    <message>
        <source>Stop plant and replace</source>
        <translation>停止系统并更换</translation>
    </message>
    <message>
        <source>Retries %1</source>
        <translation>重试 %1</translation>
    </message>
    <message>
        <source>drop-outs %1</source>
        <translation>掉线 %1</translation>
    </message>
    <message>
        <source>ident %1</source>
        <translation>ID 号 %1</translation>
    </message>
    <message>
        <source>≠ Differs from the board</source>
        <translation>≠ 与板卡不一致</translation>
    </message>
    <message>
        <source>Enter the bytes in hex, or paste the whole telegrams from a bus analyser. Set_Prm starts with the station status, and has the ident number in its fifth and sixth byte. The grey example is a device 0xEA04 with two bytes each way.</source>
        <translation>请以十六进制输入字节，或粘贴总线分析仪中的完整报文。Set_Prm 以站状态开头，第五和第六字节为 ID 号。灰色示例是 ID 号为 0xEA04、输入输出各两个字节的设备。</translation>
    </message>
    <message>
        <source>1. In PB-ConfI, connect to %1, port %2.</source>
        <translation>1. 在 PB-ConfI 中连接到 %1，端口 %2。</translation>
    </message>
    <message>
        <source>2. Download the project.</source>
        <translation>2. 下载项目。</translation>
    </message>
    <message>
        <source>3. Monitor and write the I/O data for a moment.</source>
        <translation>3. 监视并写入 I/O 数据片刻。</translation>
    </message>
    <message>
        <source>The traffic is saved as %1.</source>
        <translation>通信数据保存为 %1。</translation>
    </message>
    <message>
        <source>Plant at %1</source>
        <translation>%1 处的系统</translation>
    </message>
    <message>
        <source>No download has been seen yet.</source>
        <translation>尚未检测到下载。</translation>
    </message>
    <message>
        <source>Finish step 3, and then press Done.</source>
        <translation>完成第 3 步后，请按“完成”。</translation>
    </message>
    <message>
        <source>Set the scale</source>
        <translation>设置量程</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation>已撤销：%1</translation>
    </message>
    <message>
        <source>No longer known: %1</source>
        <translation>状态已未知：%1</translation>
    </message>
    <message>
        <source>Start, after a change of address</source>
        <translation>更改地址后启动</translation>
    </message>
    <message>
        <source>%1 has its address, but has not reached data exchange. The master is in %2.</source>
        <translation>%1 已获得地址，但尚未进入数据交换。主站处于 %2。</translation>
    </message>
    <message>
        <source>It answers, so its diagnosis tells why.</source>
        <translation>该站有应答，其诊断会说明原因。</translation>
    </message>
    <message>
        <source>Many devices need a power cycle first.</source>
        <translation>许多设备需要先断电再上电。</translation>
    </message>
    <message>
        <source>Stop, for a change of address</source>
        <translation>为更改地址而停止</translation>
    </message>
    <message>
        <source>Change of address from %1 to %2</source>
        <translation>将地址从 %1 改为 %2</translation>
    </message>
    <message>
        <source>The registers of these stations move: %1</source>
        <translation>以下站的寄存器将移动：%1</translation>
    </message>
    <message>
        <source>Registers that move</source>
        <translation>将移动的寄存器</translation>
    </message>
    <message>
        <source>The master will go to %1.</source>
        <translation>主站将切换到 %1。</translation>
    </message>
    <message>
        <source>If that is as it should be, connect by the address.</source>
        <translation>如果确应如此，请按地址连接。</translation>
    </message>
    <message>
        <source>Writing was disabled when the I/O layout changed.</source>
        <translation>I/O 布局改变时，写入已被禁用。</translation>
    </message>
    <message>
        <source>%1 (unused)</source>
        <translation>%1（未使用）</translation>
    </message>
    <message>
        <source>The module in slot %1 is packed, but no earlier module has room for its bits. Replace it by its variant without a star, which opens a byte.</source>
        <translation>槽 %1 中的模块是打包模块，但前面的模块没有空余的位可供它使用。请换成不带星号的型号，该型号会新占一个字节。</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; was %3. The new module starts with its defaults.</source>
        <translation>%1：“%2”原为 %3。新模块使用其默认值。</translation>
    </message>
    <message>
        <source>This module has ranges with and without a sign. A ± range has -27648..27648.</source>
        <translation>此模块同时设有带符号和不带符号的量程。± 量程对应 -27648..27648。</translation>
    </message>
    <message>
        <source>The packed module with the tag &quot;%1&quot; would have no byte for its bits. First replace it by its variant without a star, which opens a byte.</source>
        <translation>带有变量“%1”的打包模块将没有字节可存放其位。请先将它换成不带星号的型号，该型号会新占一个字节。</translation>
    </message>
    <message numerus="yes">
        <source>%n stations are removed. Undo brings them back.</source>
        <translation>
            <numerusform>已删除 %n 个站。撤销可恢复。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There are %1 rows, but only %n stations from this one on.</source>
        <translation>
            <numerusform>共有 %1 行，但从此站起只有 %n 个站。</numerusform>
        </translation>
    </message>
    <message>
        <source>Packed: it uses spare bits of an earlier module.</source>
        <translation>打包模块：使用前面模块的空余位。</translation>
    </message>
    <message>
        <source>The register now, and after the next download</source>
        <translation>当前的寄存器，以及下次下载后的寄存器</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; are set to different raw ranges. Scale them one by one.</source>
        <translation>“%1”和“%2”的原始量程不同。请逐个设置量程。</translation>
    </message>
    <message>
        <source>Show all registers that move…</source>
        <translation>显示所有将移动的寄存器…</translation>
    </message>
    <message>
        <source>By the address below, or choose a known gateway</source>
        <translation>按下方地址连接，或选择已知网关</translation>
    </message>
    <message>
        <source>Connected to %1. Earlier events and trends are of another board.</source>
        <translation>已连接到 %1。此前的事件和趋势属于另一块板卡。</translation>
    </message>
    <message>
        <source>No diagnosis of this station is known now.</source>
        <translation>目前没有此站的诊断。</translation>
    </message>
    <message>
        <source>Registers show once the project has no errors</source>
        <translation>项目没有错误时才显示寄存器</translation>
    </message>
    <message>
        <source>GSD: %1</source>
        <translation>GSD：%1</translation>
    </message>
    <message>
        <source>PKW lies in the cyclic data, so it needs the project.</source>
        <translation>PKW 位于循环数据中，因此需要项目。</translation>
    </message>
    <message>
        <source>The parameter requests are written into the PKW words of station %1, which are outputs. Its other outputs stay as they are.</source>
        <translation>参数请求将写入站点 %1 的 PKW 字，它们属于输出。该站的其他输出保持不变。</translation>
    </message>
    <message>
        <source>The drive has taken the command to save.</source>
        <translation>驱动器已接受保存命令。</translation>
    </message>
    <message>
        <source>The drive&apos;s parameters say %1. To use that, give the slave --drive-profile %2.</source>
        <translation>驱动器的参数表明是 %1。如要采用，请为该从站设置 --drive-profile %2。</translation>
    </message>
    <message>
        <source>Drive profile</source>
        <translation>驱动器行规</translation>
    </message>
    <message>
        <source>record or pkw. Unless given, PKW serves a drive without DP-V1</source>
        <translation>record 或 pkw。未指定时，没有 DP-V1 的驱动器使用 PKW</translation>
    </message>
    <message>
        <source>Numbers and ranges, such as 1-20,1120</source>
        <translation>参数号和范围，如 1-20,1120</translation>
    </message>
    <message>
        <source>The axis, counted from 1</source>
        <translation>轴号，从 1 起算</translation>
    </message>
    <message>
        <source>Run a drive, and read, change and back up its parameters</source>
        <translation>操作驱动器，并读取、修改和备份其参数</translation>
    </message>
    <message>
        <source>Show its state, set point and actual value</source>
        <translation>显示其状态、设定值和实际值</translation>
    </message>
    <message>
        <source>Start the drive</source>
        <translation>启动驱动器</translation>
    </message>
    <message>
        <source>Stop the drive</source>
        <translation>停止驱动器</translation>
    </message>
    <message>
        <source>Reset the fault</source>
        <translation>复位故障</translation>
    </message>
    <message>
        <source>Send a set point</source>
        <translation>发送设定值</translation>
    </message>
    <message>
        <source>Read the profile from the drive</source>
        <translation>从驱动器读取行规</translation>
    </message>
    <message>
        <source>Read the fault buffer</source>
        <translation>读取故障缓冲区</translation>
    </message>
    <message>
        <source>Read many parameters, with their names and limits</source>
        <translation>读取多个参数及其名称和限值</translation>
    </message>
    <message>
        <source>Save the parameters to a file</source>
        <translation>把参数保存到文件</translation>
    </message>
    <message>
        <source>Compare the parameters with a backup</source>
        <translation>把参数与备份比较</translation>
    </message>
    <message>
        <source>Write the parameters that differ from a backup</source>
        <translation>写入与备份不同的参数</translation>
    </message>
    <message>
        <source>Save the parameters to the drive&apos;s non-volatile memory</source>
        <translation>把参数保存到驱动器的非易失存储器</translation>
    </message>
    <message>
        <source>DP-V1 class, 1 or 2</source>
        <translation>DP-V1 类别，1 或 2</translation>
    </message>
    <message>
        <source>Read, change and back up a PA device&apos;s parameters</source>
        <translation>读取、修改和备份 PA 设备的参数</translation>
    </message>
    <message>
        <source>Read its blocks and their parameters</source>
        <translation>读取其各个块及参数</translation>
    </message>
    <message>
        <source>Its block and name, such as AI1.OUT_SCALE</source>
        <translation>块和参数名，如 AI1.OUT_SCALE</translation>
    </message>
    <message>
        <source>Give the encoder at station %1 the position %2?</source>
        <translation>把站点 %1 的编码器位置设为 %2 吗？</translation>
    </message>
    <message>
        <source>The preset was interrupted, and its trigger is cleared. Check the position.</source>
        <translation>预置被中断，其触发位已清除。请检查位置。</translation>
    </message>
    <message>
        <source>Work with an encoder</source>
        <translation>操作编码器</translation>
    </message>
    <message>
        <source>Give an encoder of class 2 a new position</source>
        <translation>为 2 类编码器设置新位置</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Parameter backup</source>
        <translation>参数备份</translation>
    </message>
    <message numerus="yes">
        <source>%n parameters are saved.</source>
        <translation>
            <numerusform>已保存 %n 个参数。</numerusform>
        </translation>
    </message>
    <message>
        <source>The drive may lose these values at its next power cycle, unless you save them in it.</source>
        <translation>如果不保存到驱动器中，这些值可能在下次断电时丢失。</translation>
    </message>
    <message>
        <source>The slave did not answer. It lacks DP-V1 in this class, or it is not on the bus.</source>
        <translation>从站没有应答。它不支持此类 DP-V1，或不在总线上。</translation>
    </message>
    <message>
        <source>Reading the drive&apos;s parameters</source>
        <translation>正在读取驱动器参数</translation>
    </message>
    <message>
        <source>parameter %1[%2] = %3, through %4</source>
        <translation>参数 %1[%2] = %3，通过%4</translation>
    </message>
    <message>
        <source>drive object %1</source>
        <translation>驱动对象 %1</translation>
    </message>
    <message>
        <source>Change parameter %1 of station %2 (%3) to %4? The drive may change its behaviour at once.</source>
        <translation>把站点 %2（%3）的参数 %1 改为 %4 吗？驱动器的行为可能立即改变。</translation>
    </message>
    <message>
        <source>overflow or wire break</source>
        <translation>上溢或断线</translation>
    </message>
    <message>
        <source>underflow</source>
        <translation>下溢</translation>
    </message>
    <message>
        <source>overrange</source>
        <translation>超出上限</translation>
    </message>
    <message>
        <source>underrange</source>
        <translation>低于下限</translation>
    </message>
    <message>
        <source>underrange or wire break</source>
        <translation>低于下限或断线</translation>
    </message>
    <message>
        <source>%1 (as a float: %2)</source>
        <translation>%1（按浮点数：%2）</translation>
    </message>
    <message>
        <source>%1 (with a sign: %2)</source>
        <translation>%1（按有符号数：%2）</translation>
    </message>
    <message>
        <source>the description cannot be changed</source>
        <translation>描述不能修改</translation>
    </message>
    <message>
        <source>the parameter has no description</source>
        <translation>该参数没有描述</translation>
    </message>
    <message>
        <source>the parameter has no texts</source>
        <translation>该参数没有文本</translation>
    </message>
    <message>
        <source>it does not support this request</source>
        <translation>它不支持此请求</translation>
    </message>
    <message>
        <source>the parameter is deactivated</source>
        <translation>该参数已停用</translation>
    </message>
    <message>
        <source>the value is not allowed</source>
        <translation>不允许该值</translation>
    </message>
    <message>
        <source>it cannot be changed while the drive is enabled</source>
        <translation>驱动器使能期间不能修改</translation>
    </message>
    <message>
        <source>saving has failed</source>
        <translation>保存失败</translation>
    </message>
    <message>
        <source>the request has timed out</source>
        <translation>请求超时</translation>
    </message>
    <message>
        <source>it can be changed only in the commissioning state</source>
        <translation>只能在调试状态下修改</translation>
    </message>
    <message>
        <source>know-how protection is on</source>
        <translation>专有技术保护已启用</translation>
    </message>
    <message>
        <source>the value is below the present limit</source>
        <translation>该值低于当前限值</translation>
    </message>
    <message>
        <source>the value is above the present limit</source>
        <translation>该值高于当前限值</translation>
    </message>
    <message>
        <source>it needs an access code</source>
        <translation>需要访问密码</translation>
    </message>
    <message>
        <source>on %1 drives this means that %2</source>
        <translation>在 %1 驱动器上表示：%2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no parameter. Write one as 1120, or with its subindex as 947[2].</source>
        <translation>“%1”不是参数。请写成 1120，带子索引时写成 947[2]。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no parameter number or range. Write a list as in 1-20, 1120.</source>
        <translation>“%1”不是参数号或范围。列表请写成 1-20, 1120。</translation>
    </message>
    <message>
        <source>The end of the range</source>
        <translation>范围的终点</translation>
    </message>
    <message>
        <source>A list holds at most %1 parameters.</source>
        <translation>一个列表最多包含 %1 个参数。</translation>
    </message>
    <message>
        <source>%1 (unknown format %2)</source>
        <translation>%1（未知格式 %2）</translation>
    </message>
    <message numerus="yes">
        <source>The parameter has %n values. Give them all, with commas between them.</source>
        <translation>
            <numerusform>该参数有 %n 个值。请全部给出，并用逗号分隔。</numerusform>
        </translation>
    </message>
    <message>
        <source>jog %1</source>
        <translation>点动 %1</translation>
    </message>
    <message>
        <source>comparison speed reached</source>
        <translation>达到比较转速</translation>
    </message>
    <message>
        <source>preset reference, bit %1</source>
        <translation>预置给定值，位 %1</translation>
    </message>
    <message>
        <source>no DC brake</source>
        <translation>无直流制动</translation>
    </message>
    <message>
        <source>unfreeze frequency</source>
        <translation>频率解冻</translation>
    </message>
    <message>
        <source>start</source>
        <translation>启动</translation>
    </message>
    <message>
        <source>jog</source>
        <translation>点动</translation>
    </message>
    <message>
        <source>ramp 2</source>
        <translation>斜坡 2</translation>
    </message>
    <message>
        <source>data valid</source>
        <translation>数据有效</translation>
    </message>
    <message>
        <source>relay %1</source>
        <translation>继电器 %1</translation>
    </message>
    <message>
        <source>set-up, bit %1</source>
        <translation>菜单选择，位 %1</translation>
    </message>
    <message>
        <source>reverse</source>
        <translation>反转</translation>
    </message>
    <message>
        <source>control ready</source>
        <translation>控制就绪</translation>
    </message>
    <message>
        <source>drive ready</source>
        <translation>变频器就绪</translation>
    </message>
    <message>
        <source>enabled</source>
        <translation>已使能</translation>
    </message>
    <message>
        <source>trip</source>
        <translation>跳闸</translation>
    </message>
    <message>
        <source>error without trip</source>
        <translation>有错误，未跳闸</translation>
    </message>
    <message>
        <source>trip lock</source>
        <translation>跳闸锁定</translation>
    </message>
    <message>
        <source>bus control</source>
        <translation>总线控制</translation>
    </message>
    <message>
        <source>within frequency limits</source>
        <translation>在频率范围内</translation>
    </message>
    <message>
        <source>running</source>
        <translation>运行中</translation>
    </message>
    <message>
        <source>stopped, restarts by itself</source>
        <translation>已停止，将自动重启</translation>
    </message>
    <message>
        <source>voltage limit</source>
        <translation>电压极限</translation>
    </message>
    <message>
        <source>torque limit</source>
        <translation>转矩极限</translation>
    </message>
    <message>
        <source>thermal limit</source>
        <translation>热极限</translation>
    </message>
    <message>
        <source>remote control</source>
        <translation>远程控制</translation>
    </message>
    <message>
        <source>run enable</source>
        <translation>运行使能</translation>
    </message>
    <message>
        <source>adapter error</source>
        <translation>适配器错误</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>运行中</translation>
    </message>
    <message>
        <source>Switching on inhibited</source>
        <translation>禁止合闸</translation>
    </message>
    <message>
        <source>Switched on, not enabled</source>
        <translation>已合闸，未使能</translation>
    </message>
    <message>
        <source>Ready to start</source>
        <translation>可以启动</translation>
    </message>
    <message>
        <source>Not ready</source>
        <translation>未就绪</translation>
    </message>
    <message>
        <source>Fault that needs a power cycle</source>
        <translation>故障，需要重新上电</translation>
    </message>
    <message>
        <source>Stopped, but restarts by itself</source>
        <translation>已停止，但将自动重启</translation>
    </message>
    <message>
        <source>None: plain words</source>
        <translation>无：普通的字</translation>
    </message>
    <message>
        <source>The drive&apos;s profile is not known, and the stop of one profile starts a drive in another. Read the profile from the drive, or choose it.</source>
        <translation>驱动器的行规未知，而一种行规的停止命令在另一种行规下会启动驱动器。请从驱动器读取行规，或手动选择。</translation>
    </message>
    <message>
        <source>%1 cannot hold %2.</source>
        <translation>%1 无法容纳 %2。</translation>
    </message>
    <message numerus="yes">
        <source>%1 holds up to %n Latin characters.</source>
        <translation>
            <numerusform>%1 最多容纳 %n 个拉丁字符。</numerusform>
        </translation>
    </message>
    <message>
        <source>The station has no readable PA directory in slot 1. It may be no PA device.</source>
        <translation>该站点的插槽 1 中没有可读的 PA 目录。它可能不是 PA 设备。</translation>
    </message>
    <message>
        <source>Hysteresis of the limits</source>
        <translation>限值的回差</translation>
    </message>
    <message>
        <source>Upper alarm limit</source>
        <translation>报警上限</translation>
    </message>
    <message>
        <source>Upper warning limit</source>
        <translation>警告上限</translation>
    </message>
    <message>
        <source>Lower warning limit</source>
        <translation>警告下限</translation>
    </message>
    <message>
        <source>Lower alarm limit</source>
        <translation>报警下限</translation>
    </message>
    <message>
        <source>Fail-safe behaviour</source>
        <translation>故障安全行为</translation>
    </message>
    <message>
        <source>Fail-safe value</source>
        <translation>故障安全值</translation>
    </message>
    <message>
        <source>Fail-safe delay (s)</source>
        <translation>故障安全延时 (s)</translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation>仿真</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>取反</translation>
    </message>
    <message>
        <source>Manufacturer number</source>
        <translation>制造商编号</translation>
    </message>
    <message>
        <source>Software revision</source>
        <translation>软件版本</translation>
    </message>
    <message>
        <source>Hardware revision</source>
        <translation>硬件版本</translation>
    </message>
    <message>
        <source>Write lock</source>
        <translation>写锁定</translation>
    </message>
    <message>
        <source>Write protection switch</source>
        <translation>写保护开关</translation>
    </message>
    <message>
        <source>Measured value</source>
        <translation>测量值</translation>
    </message>
    <message>
        <source>Sensor range</source>
        <translation>传感器量程</translation>
    </message>
    <message>
        <source>Output range</source>
        <translation>输出量程</translation>
    </message>
    <message>
        <source>Damping (s)</source>
        <translation>阻尼 (s)</translation>
    </message>
    <message>
        <source>Read-back</source>
        <translation>回读值</translation>
    </message>
    <message>
        <source>Check-back</source>
        <translation>反馈信息</translation>
    </message>
    <message>
        <source>Set point range</source>
        <translation>设定值量程</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>累计值</translation>
    </message>
    <message>
        <source>Totaliser command</source>
        <translation>累计器命令</translation>
    </message>
    <message>
        <source>Totaliser mode</source>
        <translation>累计器模式</translation>
    </message>
    <message>
        <source>Preset value</source>
        <translation>预置值</translation>
    </message>
    <message>
        <source>Transducer</source>
        <translation>转换块</translation>
    </message>
    <message>
        <source>Analog input</source>
        <translation>模拟量输入</translation>
    </message>
    <message>
        <source>Analog output</source>
        <translation>模拟量输出</translation>
    </message>
    <message>
        <source>Discrete input</source>
        <translation>开关量输入</translation>
    </message>
    <message>
        <source>Discrete output</source>
        <translation>开关量输出</translation>
    </message>
    <message>
        <source>Totaliser</source>
        <translation>累计器</translation>
    </message>
    <message>
        <source>Other block</source>
        <translation>其他块</translation>
    </message>
    <message>
        <source>Target mode</source>
        <translation>目标模式</translation>
    </message>
    <message>
        <source>Actual mode</source>
        <translation>实际模式</translation>
    </message>
    <message>
        <source>Alarm summary</source>
        <translation>报警汇总</translation>
    </message>
    <message>
        <source>Count of changes</source>
        <translation>修改次数</translation>
    </message>
    <message>
        <source>configuration error</source>
        <translation>组态错误</translation>
    </message>
    <message>
        <source>sensor failure</source>
        <translation>传感器故障</translation>
    </message>
    <message>
        <source>no communication</source>
        <translation>无通信</translation>
    </message>
    <message>
        <source>out of service</source>
        <translation>停止服务</translation>
    </message>
    <message>
        <source>passivated</source>
        <translation>已钝化</translation>
    </message>
    <message>
        <source>last usable value</source>
        <translation>最后的可用值</translation>
    </message>
    <message>
        <source>substitute value</source>
        <translation>替代值</translation>
    </message>
    <message>
        <source>initial value</source>
        <translation>初始值</translation>
    </message>
    <message>
        <source>inaccurate</source>
        <translation>不准确</translation>
    </message>
    <message>
        <source>outside the unit&apos;s range</source>
        <translation>超出单位的范围</translation>
    </message>
    <message>
        <source>subnormal</source>
        <translation>低于正常</translation>
    </message>
    <message>
        <source>simulated value</source>
        <translation>仿真值</translation>
    </message>
    <message>
        <source>calibration</source>
        <translation>校准</translation>
    </message>
    <message>
        <source>parameters changed</source>
        <translation>参数已修改</translation>
    </message>
    <message>
        <source>warning limit</source>
        <translation>警告限值</translation>
    </message>
    <message>
        <source>alarm limit</source>
        <translation>报警限值</translation>
    </message>
    <message>
        <source>go to fail-safe</source>
        <translation>进入故障安全状态</translation>
    </message>
    <message>
        <source>cascade, status %1</source>
        <translation>串级，状态 %1</translation>
    </message>
    <message>
        <source>Use the fail-safe value</source>
        <translation>使用故障安全值</translation>
    </message>
    <message>
        <source>Keep the last valid value</source>
        <translation>保持最后的有效值</translation>
    </message>
    <message>
        <source>Remote cascade</source>
        <translation>远程串级</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>手动</translation>
    </message>
    <message>
        <source>Local override</source>
        <translation>本地超驰</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>停止服务</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>已锁定</translation>
    </message>
    <message>
        <source>Not locked</source>
        <translation>未锁定</translation>
    </message>
    <message>
        <source>Pass the bad value on</source>
        <translation>传递坏值</translation>
    </message>
    <message>
        <source>Go to the safe position</source>
        <translation>转到安全位置</translation>
    </message>
    <message>
        <source>counting</source>
        <translation>计数</translation>
    </message>
    <message>
        <source>hold</source>
        <translation>保持</translation>
    </message>
    <message>
        <source>held at zero</source>
        <translation>保持为零</translation>
    </message>
    <message>
        <source>held at the preset</source>
        <translation>保持为预置值</translation>
    </message>
    <message>
        <source>both directions</source>
        <translation>双向</translation>
    </message>
    <message>
        <source>positive only</source>
        <translation>仅正向</translation>
    </message>
    <message>
        <source>negative only</source>
        <translation>仅反向</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no unit that we know. Use one of these, or # and the profile&apos;s code: %2</source>
        <translation>无法识别单位“%1”。请使用下列单位之一，或 # 加行规中的代码：%2</translation>
    </message>
    <message>
        <source>%1: write a range as in %2.</source>
        <translation>%1：量程请写成 %2。</translation>
    </message>
    <message>
        <source>On, at %1 (%2)</source>
        <translation>开，值为 %1（%2）</translation>
    </message>
    <message>
        <source>%1 has another length than the PA profile gives it, so it is not changed.</source>
        <translation>%1 的长度与 PA 行规不符，因此不作修改。</translation>
    </message>
    <message>
        <source>Type a value, or &quot;off&quot;. The value gets the status &quot;simulated&quot;, unless you add &quot; good&quot; to it.</source>
        <translation>输入一个值，或“off”。除非在值后加上“ good”，否则其状态为“仿真值”。</translation>
    </message>
    <message>
        <source>The parameter %1 is listed twice.</source>
        <translation>参数 %1 出现了两次。</translation>
    </message>
    <message>
        <source>Parameter %1 cannot be addressed through this drive&apos;s PKW.</source>
        <translation>无法通过此驱动器的 PKW 访问参数 %1。</translation>
    </message>
    <message>
        <source>Cascade set point</source>
        <translation>串级设定值</translation>
    </message>
    <message>
        <source>Cascade read-back</source>
        <translation>串级回读值</translation>
    </message>
    <message>
        <source>position unknown</source>
        <translation>位置未知</translation>
    </message>
    <message>
        <source>valve closed</source>
        <translation>阀门关闭</translation>
    </message>
    <message>
        <source>valve open</source>
        <translation>阀门打开</translation>
    </message>
    <message>
        <source>valve in between</source>
        <translation>阀门在中间位置</translation>
    </message>
    <message>
        <source>%1 is assumed</source>
        <translation>假定为 %1</translation>
    </message>
    <message>
        <source>That value would set the top bit of &quot;%1&quot;, which gives the encoder a new position. Use the Preset command for that.</source>
        <translation>该值会置位“%1”的最高位，使编码器获得新位置。请使用“预置”命令。</translation>
    </message>
    <message>
        <source>The drive has its stop command.</source>
        <translation>驱动器已收到停止命令。</translation>
    </message>
    <message>
        <source>The stop is stored on the board, but outputs do not reach the drive now.</source>
        <translation>停止命令已保存在板卡上，但输出目前到不了驱动器。</translation>
    </message>
    <message>
        <source>The drive has a fault, so it was not started. Remove the cause, and reset the fault.</source>
        <translation>驱动器有故障，因此未启动。请排除原因并复位故障。</translation>
    </message>
    <message>
        <source>Make the drive ready</source>
        <translation>使驱动器就绪</translation>
    </message>
    <message>
        <source>The drive is not ready for the bus to start it, so no start was sent. Its state is: %1. Check its enable inputs and its control source.</source>
        <translation>驱动器尚不能由总线启动，因此未发送启动命令。其状态为：%1。请检查其使能输入和控制源。</translation>
    </message>
    <message>
        <source>The drive runs.</source>
        <translation>驱动器正在运行。</translation>
    </message>
    <message>
        <source>The start stands, but the drive does not report that it runs. Its state is: %1. It may start at any time.</source>
        <translation>启动命令仍然有效，但驱动器未报告正在运行。其状态为：%1。它随时可能启动。</translation>
    </message>
    <message>
        <source>The drive has no fault, so nothing was sent.</source>
        <translation>驱动器没有故障，因此未发送任何命令。</translation>
    </message>
    <message>
        <source>The fault is still there. Remove its cause first.</source>
        <translation>故障仍然存在。请先排除其原因。</translation>
    </message>
    <message>
        <source>The fault is reset. The drive stays stopped.</source>
        <translation>故障已复位。驱动器保持停止。</translation>
    </message>
    <message>
        <source>Preset trigger</source>
        <translation>预置触发位</translation>
    </message>
    <message>
        <source>The encoder&apos;s preset trigger is still set, so its position may stand still.</source>
        <translation>编码器的预置触发位仍为 1，其位置可能不再变化。</translation>
    </message>
    <message>
        <source>%1 has no control word that we know. If it is a drive, choose its profile.</source>
        <translation>%1 没有已知的控制字。如果它是驱动器，请选择其行规。</translation>
    </message>
    <message>
        <source>%1 has no axis %2.</source>
        <translation>%1 没有轴 %2。</translation>
    </message>
    <message>
        <source>Stop the drive at station %1 on its ramp?</source>
        <translation>按斜坡停止站点 %1 的驱动器吗？</translation>
    </message>
    <message>
        <source>Reset the fault of the drive at station %1? It gets a stop command with it.</source>
        <translation>复位站点 %1 的驱动器故障吗？它会同时收到停止命令。</translation>
    </message>
    <message>
        <source>Start the drive at station %1? The motor will turn at its set point. It runs on if the link to this PC is lost or this program ends, so keep another way to stop it at hand.</source>
        <translation>启动站点 %1 的驱动器吗？电机将按设定值转动。与本机的连接中断或本程序退出后它仍会继续运行，因此请备好其他停机手段。</translation>
    </message>
    <message>
        <source>The second word of this telegram is not known to be a set point. Write it as a channel.</source>
        <translation>无法确定此报文的第二个字是设定值。请把它作为通道写入。</translation>
    </message>
    <message>
        <source>%1 has no encoder module of class 2, so it takes no preset.</source>
        <translation>%1 没有 2 类编码器模块，因此不能预置。</translation>
    </message>
    <message>
        <source>The encoder keeps the new offset, and a controller that uses the position sees it jump.</source>
        <translation>编码器会保留新的偏移，使用该位置的控制器会看到位置跳变。</translation>
    </message>
    <message>
        <source>The encoder shows %1, and not %2. The trigger is cleared. Check that its class 2 functions are on, that the value is within its range, and that the shaft stands still.</source>
        <translation>编码器显示 %1，而不是 %2。触发位已清除。请检查其 2 类功能是否启用、该值是否在量程内，以及轴是否静止。</translation>
    </message>
    <message>
        <source>The encoder has the position %1. The trigger is cleared.</source>
        <translation>编码器的位置为 %1。触发位已清除。</translation>
    </message>
    <message>
        <source>It has no DP-V1. Its parameters are reached through PKW.</source>
        <translation>它没有 DP-V1，其参数要通过 PKW 访问。</translation>
    </message>
    <message>
        <source>It has no DP-V1, and its module has no PKW words.</source>
        <translation>它没有 DP-V1，其模块也没有 PKW 字。</translation>
    </message>
    <message>
        <source>The drive does not list its parameters. Give their numbers from its manual, as in 1-20, 1120.</source>
        <translation>驱动器不提供参数列表。请按其手册给出参数号，如 1-20, 1120。</translation>
    </message>
    <message>
        <source>The drive has none of these parameters.</source>
        <translation>驱动器没有这些参数中的任何一个。</translation>
    </message>
    <message>
        <source>We know of no parameter that makes this drive save. Use its panel or its manual.</source>
        <translation>不知道哪个参数能让此驱动器保存。请使用其面板或查阅手册。</translation>
    </message>
    <message>
        <source>Fault buffer</source>
        <translation>故障缓冲区</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>代码</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>编号</translation>
    </message>
    <message>
        <source>The drive has no PROFIdrive fault buffer.</source>
        <translation>驱动器没有 PROFIdrive 故障缓冲区。</translation>
    </message>
    <message>
        <source>The fault buffer changed while it was read. Try again.</source>
        <translation>故障缓冲区在读取期间发生了变化。请重试。</translation>
    </message>
    <message>
        <source>This drive takes its profile from the station&apos;s parameter &quot;%1&quot;.</source>
        <translation>此驱动器的行规取决于站点参数“%1”。</translation>
    </message>
    <message>
        <source>Parameter %1 does not tell a profile that we know. Choose it by the drive&apos;s manual.</source>
        <translation>参数 %1 未给出已知的行规。请按驱动器手册选择。</translation>
    </message>
    <message>
        <source>Save the parameters of station %1 to its non-volatile memory? Stop the motor first, and keep the drive&apos;s power on for a minute afterwards.</source>
        <translation>把站点 %1 的参数保存到其非易失存储器吗？请先停止电机，之后让驱动器保持通电一分钟。</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>块</translation>
    </message>
    <message>
        <source>A simulation is on in station %1, so its value is not measured. It stays on until you switch it off.</source>
        <translation>站点 %1 的仿真已打开，其值不是测量值。关闭之前仿真一直有效。</translation>
    </message>
    <message>
        <source>The instrument&apos;s value or its valve may jump, and a controller acts on that.</source>
        <translation>仪表的值或其阀门可能跳变，控制器会随之动作。</translation>
    </message>
    <message>
        <source>Change %1 of station %2 to %3?</source>
        <translation>把站点 %2 的 %1 改为 %3 吗？</translation>
    </message>
    <message>
        <source>Reading the instrument&apos;s parameters</source>
        <translation>正在读取仪表参数</translation>
    </message>
    <message>
        <source>The instrument has no parameter %1.</source>
        <translation>仪表没有参数 %1。</translation>
    </message>
    <message>
        <source>%1 can only be read.</source>
        <translation>%1 只能读取。</translation>
    </message>
    <message>
        <source>The instrument is locked against writing.</source>
        <translation>仪表已被写锁定。</translation>
    </message>
    <message>
        <source>Differs</source>
        <translation>不同</translation>
    </message>
    <message>
        <source>Never restored: a command or a bus setting</source>
        <translation>从不恢复：命令或总线设置</translation>
    </message>
    <message>
        <source>The device lacks it</source>
        <translation>设备没有此参数</translation>
    </message>
    <message>
        <source>Restored and read back</source>
        <translation>已恢复并回读</translation>
    </message>
    <message>
        <source>Not restored</source>
        <translation>未恢复</translation>
    </message>
    <message>
        <source>It reads back as %1.</source>
        <translation>回读值为 %1。</translation>
    </message>
    <message>
        <source>A later parameter has changed it to %1. Restore again.</source>
        <translation>后面的某个参数把它改成了 %1。请再次恢复。</translation>
    </message>
    <message>
        <source>Parameters compared: %1. Differences: %2.</source>
        <translation>已比较的参数：%1。差异：%2。</translation>
    </message>
    <message>
        <source>Restored: %1. Not restored: %2.</source>
        <translation>已恢复：%1。未恢复：%2。</translation>
    </message>
    <message>
        <source>That is the backup of a drive, and not of an instrument.</source>
        <translation>这是驱动器的备份，不是仪表的备份。</translation>
    </message>
    <message>
        <source>That is the backup of an instrument, and not of a drive.</source>
        <translation>这是仪表的备份，不是驱动器的备份。</translation>
    </message>
    <message>
        <source>The backup is of another type of device (%1) than this one (%2). The same parameter may mean something else here.</source>
        <translation>备份来自另一种设备（%1），与此设备（%2）不同。同一参数在这里可能有别的含义。</translation>
    </message>
    <message>
        <source>The drive may change its behaviour at once, so stop it first. Look through the list: a vendor&apos;s own command parameter cannot always be told from a setting.</source>
        <translation>驱动器的行为可能立即改变，请先将其停止。请查看列表：厂商自己的命令参数并不总能与设置区分开。</translation>
    </message>
    <message numerus="yes">
        <source>Write %n parameters?</source>
        <translation>
            <numerusform>写入 %n 个参数吗？</numerusform>
        </translation>
    </message>
    <message>
        <source>read-only</source>
        <translation>只读</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>差异</translation>
    </message>
    <message>
        <source>Found in the device</source>
        <translation>设备中的值</translation>
    </message>
    <message>
        <source>In the backup</source>
        <translation>备份中的值</translation>
    </message>
    <message>
        <source>Another client, such as a PLC, is using the PKW words of station %1. If a program has only left its request there, set the word PKE to 0.</source>
        <translation>其他客户端（如 PLC）正在使用站点 %1 的 PKW 字。如果只是某个程序留下了请求，请把 PKE 字置为 0。</translation>
    </message>
    <message>
        <source>Station %1 does not answer in its PKW words. Check that its telegram has them.</source>
        <translation>站点 %1 未在其 PKW 字中应答。请检查其报文是否带有 PKW。</translation>
    </message>
    <message>
        <source>The request may still stand in the PKW words. Set the word PKE to 0.</source>
        <translation>请求可能仍留在 PKW 字中。请把 PKE 字置为 0。</translation>
    </message>
    <message>
        <source>The module of %1 has no PKW words. Choose one that has, such as PPO 1, and download.</source>
        <translation>%1 的模块没有 PKW 字。请选择带 PKW 的模块（如 PPO 1）并下载。</translation>
    </message>
    <message>
        <source>Outputs do not reach station %1 now, so nothing was sent. It must exchange data with a primary master in Operate.</source>
        <translation>输出目前到不了站点 %1，因此未发送任何内容。它必须与处于 Operate 的主用主站交换数据。</translation>
    </message>
    <message>
        <source>The tag &quot;%1&quot; takes %2 for 100 %, but the drive&apos;s profile has %3. Remove the tag, and name the channel again.</source>
        <translation>变量“%1”以 %2 为 100 %，而驱动器的行规为 %3。请删除该变量，再重新为通道命名。</translation>
    </message>
    <message>
        <source>Parameter list</source>
        <translation>参数列表</translation>
    </message>
    <message>
        <source>Let a drive trip with this fault code</source>
        <translation>让驱动器以此故障代码跳闸</translation>
    </message>
    <message>
        <source>Switch a drive off and on, so that it loses what it has not saved</source>
        <translation>给驱动器断电再上电，使其丢失未保存的内容</translation>
    </message>
    <message>
        <source>%1 is no drive.</source>
        <translation>%1 不是驱动器。</translation>
    </message>
    <message>
        <source>The device has the values of the backup.</source>
        <translation>设备的值与备份相同。</translation>
    </message>
    <message>
        <source>Restore parameters</source>
        <translation>恢复参数</translation>
    </message>
    <message>
        <source>Compare with a backup</source>
        <translation>与备份比较</translation>
    </message>
    <message>
        <source>There is nothing to write.</source>
        <translation>没有需要写入的内容。</translation>
    </message>
    <message>
        <source>Write the parameters</source>
        <translation>写入参数</translation>
    </message>
    <message>
        <source>Back up…</source>
        <translation>备份…</translation>
    </message>
    <message>
        <source>Compare…</source>
        <translation>比较…</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>恢复…</translation>
    </message>
    <message>
        <source>Save in the drive…</source>
        <translation>保存到驱动器…</translation>
    </message>
    <message>
        <source>Through %1…</source>
        <translation>通过%1…</translation>
    </message>
    <message>
        <source>PKW requests are written into the drive&apos;s outputs.</source>
        <translation>PKW 请求要写入驱动器的输出。</translation>
    </message>
    <message>
        <source>Change the parameter list</source>
        <translation>修改参数列表</translation>
    </message>
    <message>
        <source>Read the parameter first, and select it.</source>
        <translation>请先读取并选中该参数。</translation>
    </message>
    <message>
        <source>Parameter %1 now reads %2.</source>
        <translation>参数 %1 现在为 %2。</translation>
    </message>
    <message>
        <source>Save in the drive</source>
        <translation>保存到驱动器</translation>
    </message>
    <message>
        <source>Way</source>
        <translation>访问方式</translation>
    </message>
    <message>
        <source>DP-V1 record 47</source>
        <translation>DP-V1 数据记录 47</translation>
    </message>
    <message>
        <source>Drive parameters</source>
        <translation>驱动器参数</translation>
    </message>
    <message>
        <source>Parameters, such as 1-20, 1120</source>
        <translation>参数号，如 1-20, 1120</translation>
    </message>
    <message>
        <source>Type parameter numbers from the drive&apos;s manual, and press Enter. With none, all that the drive lists are read.</source>
        <translation>输入驱动器手册中的参数号并按回车。留空则读取驱动器列出的全部参数。</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>轴</translation>
    </message>
    <message>
        <source>Start…</source>
        <translation>启动…</translation>
    </message>
    <message>
        <source>Read from the drive</source>
        <translation>从驱动器读取</translation>
    </message>
    <message>
        <source>Fault buffer…</source>
        <translation>故障缓冲区…</translation>
    </message>
    <message>
        <source>No control word of this station is known. If it has one, choose its profile.</source>
        <translation>不知道此站点的控制字。如果它有控制字，请选择其行规。</translation>
    </message>
    <message>
        <source>There are no commands until the profile is known: the stop of one profile starts a drive in another.</source>
        <translation>行规确定之前不提供命令：一种行规的停止命令在另一种行规下会启动驱动器。</translation>
    </message>
    <message>
        <source>A started drive runs on if the link to this PC is lost.</source>
        <translation>与本机的连接中断后，已启动的驱动器仍会继续运行。</translation>
    </message>
    <message>
        <source>Axis %1</source>
        <translation>轴 %1</translation>
    </message>
    <message>
        <source>%1, from its GSD</source>
        <translation>%1，来自其 GSD</translation>
    </message>
    <message>
        <source>%1 (assumed)</source>
        <translation>%1（假定）</translation>
    </message>
    <message>
        <source>not controlled by the bus</source>
        <translation>不受总线控制</translation>
    </message>
    <message>
        <source>Stop the drive before you change its profile.</source>
        <translation>更改行规之前请先停止驱动器。</translation>
    </message>
    <message>
        <source>The drive&apos;s parameters say %1. Check that against its panel or its manual. The project keeps the choice, so change it whenever you change the drive&apos;s.</source>
        <translation>驱动器的参数表明是 %1。请对照其面板或手册核实。项目会保存此选择，因此驱动器的行规改变时也要修改它。</translation>
    </message>
    <message>
        <source>Use this profile</source>
        <translation>使用此行规</translation>
    </message>
    <message>
        <source>The set point is %1.</source>
        <translation>设定值为 %1。</translation>
    </message>
    <message>
        <source>The drive&apos;s buffer holds no current fault.</source>
        <translation>驱动器的缓冲区中没有当前故障。</translation>
    </message>
    <message>
        <source>Drive state</source>
        <translation>驱动器状态</translation>
    </message>
    <message>
        <source>Set point (%)</source>
        <translation>设定值 (%)</translation>
    </message>
    <message>
        <source>Instrument parameters</source>
        <translation>仪表参数</translation>
    </message>
    <message>
        <source>Press Read to see the tag, ranges, limits and modes of the instrument&apos;s blocks.</source>
        <translation>点击“读取”可查看仪表各块的位号、量程、限值和模式。</translation>
    </message>
    <message>
        <source>New position (steps)</source>
        <translation>新位置（步）</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>预置</translation>
    </message>
    <message>
        <source>Set the position</source>
        <translation>设置位置</translation>
    </message>
    <message>
        <source>Drive fault…</source>
        <translation>驱动器故障…</translation>
    </message>
    <message>
        <source>Restart the drive</source>
        <translation>重启驱动器</translation>
    </message>
    <message>
        <source>The drive at station %1 has its control word from here, and may be running. It runs on until it gets a stop command.</source>
        <translation>站点 %1 的驱动器的控制字来自本机，它可能正在运行。收到停止命令之前它会一直运行。</translation>
    </message>
    <message>
        <source>Leave it running</source>
        <translation>保持运行</translation>
    </message>
    <message>
        <source>A control word of zero may not stop a drive. Send the stop command of its manual first.</source>
        <translation>控制字为零不一定能停止驱动器。请先发送其手册中的停止命令。</translation>
    </message>
    <message>
        <source>Preset…</source>
        <translation>预置…</translation>
    </message>
    <message>
        <source>It is a text, which does not pass through PKW.</source>
        <translation>这是文本，无法通过 PKW 传输。</translation>
    </message>
    <message>
        <source>The backup holds no parameter.</source>
        <translation>备份中没有任何参数。</translation>
    </message>
    <message>
        <source>Nothing was saved through parameter %1.</source>
        <translation>未能通过参数 %1 保存任何内容。</translation>
    </message>
    <message>
        <source>This drive keeps its faults in parameters of its own. Read those that its manual names.</source>
        <translation>此驱动器把故障保存在它自己的参数中。请读取其手册中指明的参数。</translation>
    </message>
    <message>
        <source>Cannot be written</source>
        <translation>无法写入</translation>
    </message>
    <message>
        <source>Another drive profile is chosen, but its GSD and its parameters say %1. Set points and commands may be wrong. Set the profile to automatic.</source>
        <translation>已选择另一种驱动行规，但其 GSD 和参数表明是 %1。设定值和命令可能有误。请将行规设为自动。</translation>
    </message>
    <message>
        <source>The drive does not tell this parameter&apos;s type, and it may be a float. Write a float with a decimal point, and a whole number in hex.</source>
        <translation>驱动器未给出此参数的类型，它可能是浮点数。浮点数请带小数点书写，整数请用十六进制书写。</translation>
    </message>
    <message>
        <source>the preset trigger is set, so the position stands still</source>
        <translation>预置触发位已置位，因此位置保持不变</translation>
    </message>
</context>
</TS>
