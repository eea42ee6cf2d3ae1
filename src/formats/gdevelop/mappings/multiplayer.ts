import { defineMappings } from '../mapping';

const SHARED = 'Multiplayer::MultiplayerObjectBehavior';
const LEAVING: Record<string, string> = { GiveOwnershipToHost: 'give to the host', DoNothing: 'keep' };
const QUICK_ROOM = 'multiplayer.enter(; code = "lobby")';

// A P2P id becomes the code of a room that the game hosts. Lobbies, which need an account there, become rooms.
export default defineMappings({
  behaviours: {
    [SHARED]: {
      type: 'multiplayer.shared',
      convert: (raw) => ({
        belongsTo: 'host',
        variables: '*',
        takeable: true,
        player: Number(raw.text('playerNumber')) || raw.number('playerNumber', 0) || 0,
        whenOwnerLeaves: LEAVING[raw.text('actionOnPlayerDisconnect')] ?? 'delete',
      }),
    },
  },
  conditions: {
    'P2P::IsReady Multiplayer::IsLobbyGameRunning': 'multiplayer.inRoom',
    'P2P::OnConnection Multiplayer::HasAnyPlayerJoined': 'multiplayer.playerJoined',
    'P2P::OnDisconnection Multiplayer::HasAnyPlayerLeft': 'multiplayer.playerLeft',
    'P2P::OnError Multiplayer::QuickJoinJustFailed': 'multiplayer.failed',
    'P2P::OnEvent': 'multiplayer.received(name, newest)',
    'Multiplayer::HasMessageBeenReceived': 'multiplayer.received(name)',
    'Multiplayer::HasLobbyGameJustStarted': 'multiplayer.entered',
    'Multiplayer::IsSearchingForLobbyToJoin': 'multiplayer.isConnecting',
    'Multiplayer::IsPlayerHost': 'multiplayer.isHost',
    'Multiplayer::IsMigratingHost': 'multiplayer.hostChanged',
    'Multiplayer::IsPlayerConnected': 'multiplayer.isPresent(player)',
    'Multiplayer::HasPlayerJoined': 'multiplayer.playerJoined & multiplayer.joinedPlayer(value)',
    'Multiplayer::HasPlayerLeft': 'multiplayer.playerLeft & multiplayer.leftPlayer(value)',
    'Multiplayer::CurrentPlayerNumber': 'multiplayer.myPlayer(comparison, value)',
    'Multiplayer::PlayersInLobbyCount': 'multiplayer.playerCount(comparison, value)',
    [`${SHARED}::IsObjectOwnedByCurrentPlayer`]: 'multiplayer.isMine(object, behaviour)',
    [`${SHARED}::PlayerObjectOwnership`]: 'multiplayer.owner(object, behaviour, comparison, value)',
  },
  actions: {
    'P2P::UseDefaultBroker P2P::UseOwnBroker': 'multiplayer.host',
    'P2P::OverrideID': 'multiplayer.host(code)',
    'P2P::Connect': 'multiplayer.join(code)',
    'P2P::DisconnectFromAll P2P::DisconnectFromAllPeers Multiplayer::LeaveGameLobby': 'multiplayer.leave',
    'P2P::UseOwnICEServer': 'multiplayer.addServer(address, user, password)',
    'P2P::ForceRelayServer': 'multiplayer.relayOnly(value)',
    'P2P::SendToAll Multiplayer::SendMessage': 'multiplayer.send(name, value:text)',
    'P2P::SendToOne': 'multiplayer.send(_, name, value:text; player = playerWithId({0:text}))',
    'P2P::SendToAllVariable': 'multiplayer.sendVariable(name, variable:scene)',
    'P2P::SendToOneVariable': 'multiplayer.sendVariable(_, name, variable:scene; player = playerWithId({0:text}))',
    'P2P::GetEventVariable': 'multiplayer.readMessage(name, variable:scene)',
    'Multiplayer::SendVariableMessage': 'multiplayer.sendVariable(name, variable)',
    'Multiplayer::GetMessageVariable': 'multiplayer.readMessage(name, variable)',
    'Multiplayer::QuickJoinLobby Multiplayer::OpenGameLobbies': QUICK_ROOM,
    'Multiplayer::QuickJoinWithLobbyID': 'multiplayer.enter(_, code)',
    'Multiplayer::CloseGameLobbies Multiplayer::ShowLobbiesWindowCloseAction': '',
    [`${SHARED}::SetPlayerObjectOwnership`]: 'multiplayer.owner(object, behaviour, operator, value)',
    [`${SHARED}::TakeObjectOwnership`]: 'multiplayer.take(object, behaviour)',
    [`${SHARED}::RemoveObjectOwnership`]: 'multiplayer.owner(object, behaviour; value = 0)',
  },
  expressions: {
    'P2P::GetID': '=peerAddress(myPlayer)',
    'P2P::GetEventData Multiplayer::MessageData': 'multiplayer.messageText',
    'P2P::GetEventSender': '=peerAddress(messageSender({0:text}))',
    'P2P::GetLastConnectedPeer': '=peerAddress(joinedPlayer)',
    'P2P::GetLastDisconnectedPeer': '=peerId(leftPlayer)',
    'P2P::GetLastError Multiplayer::QuickJoinFailureReason': 'multiplayer.roomError',
    'Multiplayer::MessageSender': 'multiplayer.messageSender',
    'Multiplayer::CurrentPlayerNumber': 'multiplayer.myPlayer',
    'Multiplayer::PlayersInLobbyCount': 'multiplayer.playerCount',
    'Multiplayer::CurrentLobbyID': 'multiplayer.roomCode',
    'Multiplayer::LastJoinedPlayerNumber': 'multiplayer.joinedPlayer',
    'Multiplayer::LastLeftPlayerNumber': 'multiplayer.leftPlayer',
    'Multiplayer::CurrentPlayerUsername': 'multiplayer.myName',
    'Multiplayer::PlayerUsername': 'multiplayer.playerName',
    [`${SHARED}.PlayerObjectOwnership`]: 'multiplayer.owner',
  },
});
