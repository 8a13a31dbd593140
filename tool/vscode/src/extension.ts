import { execFile } from "node:child_process";
import { promisify } from "node:util";
import * as vscode from "vscode";
import {
    DidChangeTextDocumentNotification,
    DidCloseTextDocumentNotification,
    DidOpenTextDocumentNotification,
    type FeatureState,
    LanguageClient,
    type StaticFeature,
    TextDocumentSyncKind,
} from "vscode-languageclient/node";

const standardCommand: readonly string[] = ["dotnet", "termkit", "lsp"];
const watchedFiles =
  "**/{*.k,*.burg,*.jbg,*.jburg,*.phyla.yaml,*.phyla.yml,*.cs,*.csproj,*.props,*.targets,project.assets.json}";

let client: LanguageClient | undefined;

// Starts and stops take turns, so that two quick changes of the setting leave one server.
let turn: Promise<void> = Promise.resolve();

export function activate(context: vscode.ExtensionContext): void {
    const log = vscode.window.createOutputChannel("TermKit", { log: true });
    const watcher = vscode.workspace.createFileSystemWatcher(watchedFiles);
    const restart = (): void => {
        turn = turn.then(stop).then((): Promise<void> => start(log, watcher));
    };

    context.subscriptions.push(
        log,
        watcher,
        vscode.commands.registerCommand("termkit.restart", restart),
        vscode.workspace.onDidGrantWorkspaceTrust(restart),
        vscode.workspace.onDidChangeConfiguration((change: vscode.ConfigurationChangeEvent): void => {
            if (change.affectsConfiguration("termkit.command")) {
                restart();
            }
        }),
    );
    restart();
}

export function deactivate(): Promise<void> {
    return turn.then(stop);
}

async function start(log: vscode.LogOutputChannel, watcher: vscode.FileSystemWatcher): Promise<void> {
    // Loading a project runs its MSBuild targets.
    if (!vscode.workspace.isTrusted) {
        log.info("The language server starts once the workspace is trusted.");
        return;
    }

    const words = vscode.workspace.getConfiguration("termkit").get("command", standardCommand);
    const isStandard = String(words) === String(standardCommand);
    try {
        const [command, ...args] = words;
        if (!Array.isArray(words) || command === undefined) {
            throw new Error("termkit.command must be an array: a program, and then its arguments.");
        }

        // A local tool is found from the working directory.
        const cwd = vscode.workspace.workspaceFolders?.find(isOnDisk)?.uri.fsPath;
        if (isStandard) {
            // To the client, a missing tool looks like a server that keeps crashing.
            await promisify(execFile)(command, [...args, "--help"], { cwd });
        }

        client = new LanguageClient("termkit", "TermKit", { command, args, options: { cwd } }, {
            documentSelector: [
                { scheme: "file", language: "termkit" },
                { scheme: "file", language: "termkit-selector" },
            ],
            synchronize: { fileEvents: watcher },
            outputChannel: log,
        });
        client.registerFeature(unsavedSources(client));
        await client.start();
    } catch (error: unknown) {
        log.error(String(error));
        void reportFailure(isStandard, log);
    }
}

async function stop(): Promise<void> {
    const old = client;
    client = undefined;

    // This rejects if the server has died or never started, which is as good as stopped.
    await old?.dispose().catch((): undefined => undefined);
}

function isOnDisk(folder: vscode.WorkspaceFolder): boolean {
    return folder.uri.scheme === "file";
}

/** Sends the text of C# and YAML files. In the client's selector, they would compete with their own extensions. */
function unsavedSources(to: LanguageClient): StaticFeature {
    const id = "termkit.sources";
    const documentSelector = [
        { scheme: "file", language: "csharp" },
        { scheme: "file", pattern: "**/*.phyla.{yaml,yml}" },
    ];
    return {
        initialize(): void {
            const registerOptions = { documentSelector, syncKind: TextDocumentSyncKind.Full } as const;
            to.getFeature(DidOpenTextDocumentNotification.method).register({ id, registerOptions });
            to.getFeature(DidChangeTextDocumentNotification.method).register({ id, registerOptions });
            to.getFeature(DidCloseTextDocumentNotification.method).register({ id, registerOptions });
        },
        fillClientCapabilities: (): undefined => undefined,
        getState: (): FeatureState => ({ kind: "static" }),
        clear: (): undefined => undefined,
    };
}

async function reportFailure(isStandard: boolean, log: vscode.LogOutputChannel): Promise<void> {
    const advice = isStandard
        ? "It needs the .NET 10 SDK and the tool. Add TermKit's packages as a NuGet source (docs/getting-started.md), "
          + "and run: dotnet tool install --global TermKit.Tool"
        : "Check the setting termkit.command.";
    const choice = await vscode.window.showErrorMessage(
        `TermKit's language server did not start. ${advice}`,
        "Try Again",
        "Show Log",
    );
    if (choice === "Try Again") {
        await vscode.commands.executeCommand("termkit.restart");
    } else if (choice === "Show Log") {
        log.show();
    }
}
